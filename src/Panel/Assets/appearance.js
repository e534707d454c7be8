// Light or dark, and the sidebar. It runs before the first paint.
// The choices are kept in cookies, since other storage is per port and the port changes with each start.
(() => {
  const root = document.documentElement;
  const prefersDark = matchMedia('(prefers-color-scheme: dark)');
  const narrow = matchMedia('(max-width: 860px)');
  const recall = name => document.cookie.match(`(?:^|; )commandrunner-${name}=(\\w+)`)?.[1];
  const keep = (name, value) => document.cookie = `commandrunner-${name}=${value}; SameSite=Strict; Max-Age=31536000`;

  const showTheme = () => root.dataset.theme = recall('theme') ?? (prefersDark.matches ? 'dark' : 'light');
  const showSidebar = isOpen => {
    root.dataset.sidebar = isOpen ? 'open' : 'closed';
    document.querySelector('[data-toggle=sidebar]')?.setAttribute('aria-expanded', isOpen);
  };
  const resetSidebar = () => showSidebar(narrow.matches ? !document.querySelector('.form') : recall('sidebar') !== 'closed');

  document.addEventListener('click', ({ target }) => {
    const toggle = target.closest('[data-toggle]')?.dataset.toggle;
    if (toggle === 'theme') {
      keep('theme', root.dataset.theme === 'dark' ? 'light' : 'dark');
      showTheme();
    } else if (toggle === 'sidebar') {
      showSidebar(root.dataset.sidebar !== 'open');
      if (!narrow.matches) keep('sidebar', root.dataset.sidebar);
    } else if (narrow.matches && target.closest('.commands button')) {
      showSidebar(false);
    }
  });

  prefersDark.addEventListener('change', showTheme);
  narrow.addEventListener('change', resetSidebar);
  showTheme();
  resetSidebar();
  window.appearance = { showSidebar, resetSidebar };
})();
