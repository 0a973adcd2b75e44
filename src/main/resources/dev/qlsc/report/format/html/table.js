// A table that sorts by any column.

const FIRST_ROWS = 300;
const LONGEST_COUNT = 10n ** 12n;

/** A cell with a bar behind its percentage. */
function shareCell(share) {
  if (share === null) return format(share);
  return html("div", { class: "share", style: `--share: ${percent(share)}` }, percent(share));
}

/** A count that would push other columns out of sight is rounded, and shown whole on hovering. */
function plainCell(value) {
  if (typeof value !== "bigint" || value < LONGEST_COUNT) return format(value);
  return html("span", { title: format(value) }, Number(value).toExponential(3).replace("+", ""));
}

/** Each column is [title, key of a row, cell(value, row)]; the cell defaults to plainCell. */
function table(rows, layout) {
  const body = html("tbody", {});
  const more = html("button", { class: "link", click: () => draw(Infinity) },
    `Show all ${format(rows.length)} rows`);
  const heads = layout.map(([title], column) =>
    html("th", {}, html("button", { click: () => sortBy(column) }, title)));
  let sorted = rows;

  function draw(limit) {
    body.replaceChildren();
    fill(body, {}, sorted.slice(0, limit).map((row) => html("tr", {},
      layout.map(([, key, cell = plainCell]) => html("td", {}, cell(row[key], row))))));
    more.hidden = rows.length <= limit;
  }

  function sortBy(column) {
    const key = layout[column][1];
    const before = heads[column].getAttribute("aria-sort");
    const ascending = before ? before === "descending" : typeof rows[0]?.[key] === "string";
    heads.forEach((head) => head.removeAttribute("aria-sort"));
    heads[column].setAttribute("aria-sort", ascending ? "ascending" : "descending");
    sorted = [...rows].sort((a, b) => ((a[key] > b[key]) - (a[key] < b[key])) * (ascending ? 1 : -1));
    draw(FIRST_ROWS);
  }

  draw(FIRST_ROWS);
  return html("div", { class: "scroll" },
    html("table", {}, html("thead", {}, html("tr", {}, heads)), body), more);
}
