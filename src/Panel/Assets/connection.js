// Starts the circuit, and gets it back when it drops. The state is the server's, so a reload loses nothing either.
const notice = document.getElementById('connection');
let isClosed = false;
let isRetrying = false;

function show(text) {
  notice.textContent = text;
  notice.hidden = !text;
  document.querySelector('.shell')?.toggleAttribute('inert', !!text);
}

async function tryAgain() {
  const page = await fetch('icon.svg');
  if (page.status === 403) {
    return closed('The panel was started again. Open the new address that it printed.');
  }

  if (!await Blazor.reconnect()) location.reload();
  isRetrying = false;
}

async function reconnect() {
  if (isRetrying || isClosed) return;
  isRetrying = true;
  show('The connection to the panel is lost. Trying again…');
  for (let pause = 100; isRetrying && !isClosed; pause = Math.min(pause * 2, 2000)) {
    await new Promise(resume => setTimeout(resume, pause));
    await tryAgain().catch(() => { /* Still out of reach. */ });
  }
}

export function closed(text = 'The panel has closed. You can close this tab.') {
  isClosed = true;
  show(text);
}

export function start() {
  // The cookie has taken over from the token, which should not stay in the address bar or the history.
  history.replaceState(null, '', '/');
  return Blazor.start({
    ssr: { disableDomPreservation: true },
    circuit: { reconnectionHandler: { onConnectionDown: reconnect, onConnectionUp: () => isClosed || show('') } },
  });
}
