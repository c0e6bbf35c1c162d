// What every script shares. These are classic scripts, not modules, so that they also run from disk.
"use strict";

window.nicepress = (() => {
  const html = document.documentElement;
  const absolute = (path) => new URL(path || ".", location.href).href;
  const root = absolute(html.dataset.root);
  const year = Number(html.dataset.year);
  const language = html.lang;
  const folder = (code = language) => `${year}/${code}/`;
  const provided = new Map();
  const loading = new Map();

  /** The address changes with the content, by a stamp of the file or else of its folder. */
  function stamped(path) {
    const stamps = volume()?.stamps ?? {};
    const stamp = stamps[path] ?? stamps[Object.keys(stamps).find((folder) => folder.endsWith("/") && path.startsWith(folder))];
    return stamp ? `${path}?v=${stamp}` : path;
  }

  function loadScript(path) {
    if (!loading.has(path)) {
      loading.set(path, new Promise((resolve, reject) => {
        const script = element("script", { src: root + stamped(path) });
        script.async = false;
        script.onload = resolve;
        script.onerror = () => {
          loading.delete(path);
          reject(new Error(`${path} could not be loaded`));
        };
        document.head.append(script);
      }));
    }
    return loading.get(path);
  }

  /** Loads those of the named modules that the page does not hold yet, in order. */
  function loadModules(...names) {
    const isHeld = (name) => [...document.scripts].some((script) => script.matches(`[defer][src$="/${name}.js"], [data-modules~="${name}"]`));
    const missing = names.filter((name) => loading.has(`static/js/${name}.js`) || !isHeld(name));
    return Promise.all(missing.map((name) => loadScript(`static/js/${name}.js`))).catch((error) => {
      // The others ran without the one that failed, so the next try runs them again.
      for (const name of missing) loading.delete(`static/js/${name}.js`);
      throw error;
    });
  }

  async function loadData(path) {
    if (!provided.has(path)) await loadScript(path);
    if (provided.has(path)) return provided.get(path);
    loading.delete(path);
    throw new Error(`${path} holds no data`);
  }

  /** Children that are strings become text nodes, so nothing from a source is ever parsed as HTML. */
  function element(tag, attributes = {}, ...children) {
    const node = document.createElement(tag);
    for (const name in attributes) {
      const value = attributes[name];
      if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
      else if (value !== undefined && value !== null) node.setAttribute(name, value);
    }
    return filled(node, children);
  }

  function filled(node, children) {
    for (const child of children) {
      if (Array.isArray(child)) filled(node, child);
      else if (child instanceof Node) node.appendChild(child);
      else if (child || child === 0) node.append(child);
    }
    return node;
  }

  const fill = (text, values, shown = (value) => value) => text.replace(/\{(\w+)\}/g, (whole, name) => shown(values[name], text) ?? whole);
  const volume = () => provided.get(`${folder()}data/volume.js`);
  const readsFromRight = (text) => /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Thaana}](?<=\p{L})/u.test(text);

  /** Words that read the other way than their caption would be reordered with it. */
  function isolated(value, caption) {
    const differs = typeof value === "string" && readsFromRight(value) !== readsFromRight(caption);
    return differs && /\p{L}/u.test(value) ? `\u2068${value}\u2069` : value;
  }

  const t = (key, values = {}) => fill(volume().captions[key], values, isolated);

  let formats;
  function formatted(number) {
    formats ??= { numbers: new Intl.NumberFormat(language), plurals: new Intl.PluralRules(language) };
    return formats.numbers.format(number);
  }

  function counted(key, number) {
    const count = formatted(number);
    const own = `${key}_${number === 1 ? "one" : formats.plurals.select(number)}`;
    return t(own in volume().captions ? own : `${key}_other`, { count });
  }

  // Storage throws where the reader has blocked it.
  function stored(key, kind = "local") {
    try {
      return window[`${kind}Storage`].getItem(`nicepress:${key}`);
    } catch (error) {
      console.warn(error);
      return null;
    }
  }

  function store(key, value, kind = "local") {
    try {
      window[`${kind}Storage`].setItem(`nicepress:${key}`, value);
      return true;
    } catch (error) {
      console.warn(error);
      return false;
    }
  }

  // Set before the first paint, so that nothing jumps.
  html.classList.add("scripted");
  if (new URLSearchParams(location.search).get("q")?.trim()) html.classList.add("has-query");
  for (const name of ["numbers", "notes"]) html.classList.toggle(`hide-${name}`, stored(`show-${name}`) === "false");

  const classPage = (number, code) => `${root}${folder(code)}classes/${String(number).padStart(2, "0")}.html`;

  return {
    root, year, language, folder, element, fill, t, formatted, counted, stored, store, loadModules, loadData, classPage,
    provide: (path, data) => provided.set(path, data),
    volumeData: (name, code) => loadData(`${folder(code)}data/${name}.js`),
    classOf: (number) => Number(number.slice(0, 2)),
    termAddress: (number, code) => `${classPage(number.slice(0, 2), code)}#${number}`,
    get volume() { return volume(); },
  };
})();
