// What every page shares: its data, number formats, and the parts that it is built from.

/** Whole numbers that may pass 2^53 arrive as {"#": digits}. */
const data = JSON.parse(document.getElementById("data").textContent, (key, value) =>
  value?.["#"] === undefined ? value : BigInt(value["#"]));

/** Strings among the children become text nodes, never markup. Falsy children are left out. */
function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else element.setAttribute(name, value);
  }
  for (const child of children.flat(Infinity)) if (child) element.append(child);
  return element;
}

function html(tag, attributes, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

function svg(tag, attributes, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** Counts in full, and other numbers to six digits. */
function format(value, digits = 6) {
  if (Array.isArray(value)) {
    const separator = typeof value[0] === "string" ? "; " : ", ";
    return value.map((item) => format(item, digits)).join(separator) || "none";
  }
  if (typeof value === "bigint") return value.toLocaleString("en-US");
  if (typeof value !== "number") return String(value ?? "–");
  if (Number.isInteger(value) && Math.abs(value) < 2 ** 31) return format(BigInt(value));
  const rounded = Number(value.toPrecision(digits));
  const plain = Math.abs(rounded) >= 1e-3 && Math.abs(rounded) < 1e4;
  return plain ? String(rounded) : rounded.toExponential().replace("+", "");
}

const brief = (value) => format(value, 3);
/** An expected count: to the nearest whole number, while that is short enough to read. */
const expected = (value) => value && (value < 2 ** 31 ? format(Math.round(value)) : brief(value));
const percent = (share) => `${(100 * share).toFixed(1)}%`;
const words = (key) => key.replaceAll("_", " ");
const remark = (text) => html("p", { class: "soft" }, text);
const columns = (...sections) => html("div", { class: "columns" }, sections);

function section(id, title, ...content) {
  return html("section", { id }, html("h2", {}, title), content);
}

/** The headline, from [label, value, status, detail]. A figure without a value is left out. */
function figures(...rows) {
  return html("div", { class: "figures" }, rows.map(([label, value, status = "", detail]) =>
    value != null && html("div", { class: "figure" },
      html("span", { class: "soft" }, label),
      html("b", {}, format(value)),
      html("span", { class: `status ${status}` }, status, detail && `, ${detail}`))));
}

function facts(keys, source = data) {
  return html("dl", {}, keys.map((key) =>
    [html("dt", {}, words(key)), html("dd", {}, format(source[key]))]));
}

function show(subject, ...content) {
  document.title = `${data.title} · qlsc`;
  fill(document.querySelector("main"), {}, [
    html("header", {}, remark(`qlsc · ${subject}`), html("h1", { title: data.input }, data.title)),
    data.warnings?.map((text) => html("section", { class: "warning" }, `Warning: ${text}`)),
    content,
    data.data && section("used", "Data used", facts(Object.keys(data.data), data.data)),
    data.notes?.length > 0 && section("notes", "Notes", data.notes.map(remark)),
  ]);
}
