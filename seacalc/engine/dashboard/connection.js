// Runs once for each view of a dashboard, as the handler of a hidden picture. See connection.py.
const ASK_EVERY = 1000, PATIENCE = 3500;
// Asking keeps a hosted kernel awake, so it stops when nobody is there, and starts again at a touch.
const ATTENTION = 300000;
const part = name => board.querySelector(`.sc-${name}`);
const store = `seacalc ${location.pathname} ${this.dataset.key}`;
let board, asked = 0, lastAsked, settled, touched = Date.now();

const shown = () => Object.fromEntries([...board.querySelectorAll('.sc-control:not(.sc-table)')].map(control => {
  const name = [...control.classList].find(each => each.startsWith('sc-input-')).slice(9);
  const field = control.querySelector('input[type=text], input[type=checkbox], select');
  const typed = field?.type === 'checkbox' ? field.checked : field?.value.replace(/^not given$/, '');
  const unit = control.querySelector('.sc-unit')?.textContent.trim();
  const withUnit = text => unit && /^[-+]?[\d.,]+$/.test(text) ? `${text} ${unit}` : text;
  const position = control.querySelector('.noUi-handle')?.ariaValueNow;
  return [name, [typed === '' ? null : withUnit(typed), withUnit(position)]];
}));

const state = () => {
  const kept = JSON.parse(part('state').textContent.trim() || '{"name": "", "case": "", "typed": {}}');
  for (const [name, [typed, position]] of Object.entries(shown())) {
    const before = settled?.[name];
    if (before && typed !== before[0]) kept.typed[name] = typed;
    else if (before && position !== before[1]) kept.typed[name] = position;
  }
  return kept;
};

const keep = () => sessionStorage.setItem(store, JSON.stringify(state()));

const setOffline = offline => {
  if (offline) keep();
  else if (!part('offline').hidden) sessionStorage.removeItem(store);
  part('offline').hidden = !offline;
  board.toggleAttribute('data-offline', offline);
};

const reload = () => {
  keep();
  fetch('/api', {cache: 'no-store'}).then(() => location.reload(), () => {
    part('advice').textContent = 'The server does not answer. Start it again, and then press Reload.';
  });
};

const rescue = () => {
  const kept = state(), link = document.createElement('a');
  link.href = window.URL.createObjectURL(new Blob([kept.case]));
  link.download = kept.name;
  link.click();
};

const start = () => {
  const kept = sessionStorage.getItem(store), box = part('restored').querySelector('textarea');
  if (kept) {
    sessionStorage.removeItem(store);
    box.value = kept;
    box.dispatchEvent(new Event('input', {bubbles: true}));
  }
  // Voila starts a new kernel for each load, and so would start again from the example.
  if (document.body.dataset.voila) window.addEventListener('beforeunload', keep, {capture: true});
  part('reload').onclick = reload;
  part('rescue').onclick = rescue;
  for (const event of ['pointermove', 'keydown', 'wheel']) {
    document.addEventListener(event, () => { touched = Date.now(); }, {passive: true});
  }
  new MutationObserver(() => { asked = 0; settled = shown(); setOffline(false); })
    .observe(part('answer'), {childList: true, subtree: true});
  settled = shown();
  lastAsked = 0;
};

setInterval(() => {
  if (!this.isConnected) return;  // A notebook takes a cell off the page while it is out of sight.
  board = this.closest('.seacalc-dashboard');
  if (!board || !part('restored')?.querySelector('textarea') || !part('headline')) return;
  if (lastAsked === undefined) start();
  const now = Date.now();
  if (asked && now - asked > PATIENCE) {
    part('rescue').disabled = !state().case;
    setOffline(true);
  }
  if (now - lastAsked > (asked ? 5 * ASK_EVERY : ASK_EVERY) && now - touched < ATTENTION && !document.hidden) {
    lastAsked = now;
    asked ||= now;
    part('question').dispatchEvent(new MouseEvent('click'));
  }
}, 250);
