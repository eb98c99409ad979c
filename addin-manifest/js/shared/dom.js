/** Building pages from elements and text nodes, so that users' text is never read as markup. */

/** @typedef {Node | string | false | null | undefined} Child */

const SERIAL_OF_1970 = 25_569;
const WHOLE = new Intl.NumberFormat(undefined, { maximumFractionDigits: 0 });
const HUNDREDTHS = new Intl.NumberFormat(undefined, { maximumFractionDigits: 2 });
const SMALL = new Intl.NumberFormat(undefined, { maximumSignificantDigits: 3 });

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Record<string, string | boolean | ((event: any) => unknown)>} attributes a function is a listener
 * @param {...Child} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function element(tag, attributes, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name, value);
    else if (value !== false) node.setAttribute(name, value === true ? "" : value);
  }
  show(node, ...children);
  return node;
}

/**
 * @param {Element} parent
 * @param {...Child} children
 */
export function show(parent, ...children) {
  parent.replaceChildren(...children.filter((child) => child !== false && child !== null && child !== undefined));
}

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} kind
 * @returns {T}
 */
export function byId(id, kind) {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`The page has no ${id}`);
  return found;
}

/**
 * @param {"good" | "warn" | "bad"} tone
 * @param {...Child} children
 */
export function notice(tone, ...children) {
  return element("div", { class: `notice ${tone}`, role: tone === "bad" && "alert" }, ...children);
}

/** @param {unknown} error */
export function failure(error) {
  const message = error instanceof Error ? error.message : String(error);
  return notice("bad", /[.?]$/.test(message) ? message : `${message}.`);
}

/**
 * A listener that shows what its work returns, or why it failed, and ignores clicks meanwhile.
 * @param {Element} output
 * @param {() => Promise<Child | Child[]>} work
 * @returns {(event: Event) => Promise<void>}
 */
export function action(output, work) {
  return async (event) => {
    event.preventDefault();
    const source = /** @type {HTMLElement} */ (event.currentTarget);
    if (source.ariaDisabled === "true") return;
    source.setAttribute("aria-disabled", "true");
    show(output, element("p", { class: "hint" }, "Working…"));
    try {
      show(output, ...[await work()].flat());
    } catch (error) {
      show(output, failure(error));
    } finally {
      source.removeAttribute("aria-disabled");
    }
  };
}

/** @param {number} value */
export function number(value) {
  const size = Math.abs(value);
  return (size >= 1000 || size < 1e-9 ? WHOLE : size >= 1 ? HUNDREDTHS : SMALL).format(value);
}

/**
 * @param {number} fraction
 * @returns {string}
 */
export function percent(fraction) {
  // Rounding up to 100% would promise that nothing is ever short.
  if (fraction >= 0.9995 && fraction < 1) return `>${percent(0.999)}`;
  return (Math.abs(fraction) < 5e-4 ? 0 : fraction).toLocaleString(undefined, {
    style: "percent",
    minimumFractionDigits: 1,
  });
}

/**
 * A cell as text, by the number format that the server gave it.
 * @param {unknown} cell
 * @param {string} format
 */
export function formatted(cell, format) {
  if (typeof cell !== "number") return String(cell ?? "");
  if (format.includes("yy")) return isoDate(cell);
  return format.includes("%") ? percent(cell) : number(cell);
}

/** @param {number} serial days as Excel counts them */
export function isoDate(serial) {
  return new Date(86_400_000 * (serial - SERIAL_OF_1970)).toISOString().slice(0, 10);
}

/** @param {string} name an argument's name, such as annual_demand */
export function label(name) {
  return /^(sku|moq)$/.test(name) ? name.toUpperCase() : name[0].toUpperCase() + name.slice(1).replaceAll("_", " ");
}

/**
 * Columns that hold only figures are set to the right.
 * @param {string[]} header
 * @param {(Child | number)[][]} rows
 */
export function table(header, rows) {
  const isFigure = (/** @type {Child | number} */ cell) =>
    typeof cell === "number" || (typeof cell === "string" && /^([-−>]?[\d.,\s’]+%?)?$/.test(cell));
  const align = (/** @type {number} */ column) => ({
    class: rows.some((row) => row[column] !== "") && rows.every((row) => isFigure(row[column])) && "number",
  });
  const aligned = (rows[0] ?? header).map((_, column) => align(column));
  const body = element("tbody", {});
  for (const row of rows) {
    body.append(
      element(
        "tr",
        {},
        ...row.map((cell, i) => element("td", aligned[i], typeof cell === "number" ? number(cell) : cell)),
      ),
    );
  }
  const head =
    header.length > 0 &&
    element(
      "thead",
      {},
      element("tr", {}, ...header.map((text, i) => element("th", { scope: "col", ...aligned[i] }, text))),
    );
  return element(
    "div",
    { class: rows.length > 40 ? "scroll long" : "scroll", tabindex: rows.length > 40 && "0" },
    element("table", {}, head, body),
  );
}

/**
 * Makes a list of tabs work by click and by arrow key.
 * @param {HTMLElement} list
 * @param {string} [first] the id of the panel to show
 */
export function connectTabs(list, first) {
  const tabs = /** @type {HTMLElement[]} */ ([...list.children]);
  const select = (/** @type {HTMLElement} */ chosen) => {
    for (const tab of tabs) {
      const panel = byId(tab.getAttribute("aria-controls") ?? "", HTMLElement);
      tab.setAttribute("aria-selected", String(tab === chosen));
      tab.tabIndex = tab === chosen ? 0 : -1;
      panel.hidden = tab !== chosen;
      panel.setAttribute("aria-label", tab.textContent ?? "");
    }
  };
  tabs.forEach((tab, i) => {
    tab.addEventListener("click", () => select(tab));
    tab.addEventListener("keydown", ({ key }) => {
      if (key !== "ArrowLeft" && key !== "ArrowRight") return;
      const next = tabs[(i + (key === "ArrowRight" ? 1 : tabs.length - 1)) % tabs.length];
      next.focus();
      next.click();
    });
  });
  (tabs.find((tab) => tab.getAttribute("aria-controls") === first) ?? tabs[0]).click();
}
