// A circuit diagram. Each gate goes as far left as the lines that it spans allow.

const LINE_GAP = 36;
const LETTER_WIDTH = 7.3;
const BOX_LABELS = { x: "X", y: "Y", z: "Z", h: "H", s: "S", sdg: "S†", t: "T", tdg: "T†" };

const dotMark = (x, y) => svg("circle", { class: "dot", cx: x, cy: y, r: 3.5 });
const portMark = (x, y) => svg("path", { class: "dot", d: `M${x} ${y - 4}l5 4l-5 4z` });
const crossMark = (x, y) => svg("path", { d: `M${x - 5} ${y - 5}l10 10m0 -10l-10 10` });
const plusMark = (x, y) =>
  [svg("circle", { cx: x, cy: y, r: 8 }), svg("path", { d: `M${x - 8} ${y}h16m-8 -8v16` })];

/** The mark on each operand of the gates that have a customary symbol. Others are boxes. */
const SYMBOLS = {
  cx: [dotMark, plusMark],
  cz: [dotMark, dotMark],
  swap: [crossMark, crossMark],
  ccx: [dotMark, dotMark, plusMark],
  cswap: [dotMark, crossMark, crossMark],
};

const lineY = (line) => (line + 0.7) * LINE_GAP;

/** A box over lines top to bottom. Arrowheads tell its operands from any lines that it only covers. */
function gateBox(gate, label, x, width, top, bottom) {
  const left = x - width / 2;
  const height = lineY(bottom) - lineY(top) + 22;
  return [
    svg("rect", { x: left, y: lineY(top) - 11, width, height, rx: 3 }),
    svg("text", { x, y: (lineY(top) + lineY(bottom)) / 2 }, label),
    gate.on.length <= bottom - top && gate.on.map((line) => portMark(left, lineY(line))),
  ];
}

/** Calls select(definition) when a call is clicked. */
function circuitDiagram({ lines, gates, bundled }, definitions, select) {
  const margin = Math.max(...lines.map((name) => name.length)) * LETTER_WIDTH + 14;
  const free = lines.map(() => margin + 10);
  // Measurements and the gates that depend on them keep their order, whatever their lines.
  let lastMeasurement = 0;
  let lastCondition = 0;

  const drawn = gates.map((gate) => {
    const isCall = "callee" in gate;
    const name = isCall ? definitions[gate.callee].name : BOX_LABELS[gate.name] ?? gate.name;
    const label = gate.times ? `${name} ×${format(gate.times)}` : name;
    const marks = !bundled && SYMBOLS[gate.name];
    const top = Math.min(...gate.on);
    const bottom = Math.max(...gate.on);
    const width = marks ? 16 : label.length * LETTER_WIDTH + 14;
    const condition = gate.condition && `if ${gate.condition}`;
    const room = Math.max(width, (condition ?? "").length * LETTER_WIDTH);
    const measures = gate.name?.startsWith("measure");
    const earliest = Math.max(condition ? lastMeasurement : 0, measures ? lastCondition : 0);
    const x = Math.max(...free.slice(top, bottom + 1), earliest) + room / 2;
    free.fill(x + room / 2 + 10, top, bottom + 1);
    if (measures) lastMeasurement = Math.max(lastMeasurement, free[top]);
    if (condition) lastCondition = Math.max(lastCondition, free[top]);
    const attributes = isCall
      ? { class: "call", click: () => select(gate.callee) }
      : { class: gate.name === "t" || gate.name === "tdg" ? "t" : "" };
    return svg("g", attributes,
      marks
        ? [svg("line", { x1: x, x2: x, y1: lineY(top), y2: lineY(bottom) }),
          marks.map((mark, operand) => mark(x, lineY(gate.on[operand])))]
        : gateBox(gate, label, x, width, top, bottom),
      condition && svg("text", { class: "soft", x, y: lineY(top) - 18 }, condition));
  });

  const width = Math.max(...free) + 4;
  return svg("svg", { class: "diagram", width, height: lineY(lines.length - 0.5) },
    lines.map((name, line) => [
      svg("text", { class: "end", x: margin - 8, y: lineY(line) }, name),
      svg("line", {
        class: name.includes(" /") ? "wire bundle" : "wire",
        x1: margin, x2: width, y1: lineY(line), y2: lineY(line),
      }),
    ]),
    drawn);
}
