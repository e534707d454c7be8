const keys = ['ArrowDown', 'ArrowUp', 'ArrowLeft', 'ArrowRight', 'PageDown', 'PageUp', 'Home', 'End', ' '];

export function scrollToRow(tree, top, height) {
  if (!tree) return;
  const isFar = top < tree.scrollTop - tree.clientHeight || top > tree.scrollTop + 2 * tree.clientHeight;
  tree.scrollTop = isFar ? top - tree.clientHeight / 3 : Math.min(Math.max(tree.scrollTop, top + height - tree.clientHeight), top);
}

// The server moves the cursor, so the browser must not scroll or select as well.
document.addEventListener('keydown', event => {
  if (event.target.role === 'tree' && (keys.includes(event.key) || (event.key === 'a' && (event.ctrlKey || event.metaKey)))) event.preventDefault();
});

// Only rows in view exist, and a screen reader must not be pointed at one that does not.
new MutationObserver(() => {
  const tree = document.querySelector('.tree');
  const row = tree?.querySelector('.cursor')?.id;
  if (!row) tree?.removeAttribute('aria-activedescendant');
  else if (row !== tree.getAttribute('aria-activedescendant')) tree.setAttribute('aria-activedescendant', row);
}).observe(document.body, { subtree: true, childList: true, attributeFilter: ['class', 'id'] });
