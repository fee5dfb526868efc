// MathML's two kinds of markup as LaTeX: <msup>, and <apply> with an operator such as <minus/>.

export interface MathNode {
  /** A node of text has none. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: MathNode[];
  text: string;
}

function pairs(list: string): Map<string, string> {
  return new Map(list.split(" ").map((entry) => entry.split(":") as [string, string]));
}

/** "#1" is the first child. Children beyond those that an element takes are still spoken. */
const LAYOUTS = pairs(
  `msup:#1^{#2} msub:#1_{#2} msubsup:#1_{#2}^{#3} munder:#1_{#2} mover:#1^{#2} munderover:#1_{#2}^{#3} ` +
    String.raw`mfrac:\frac{#1}{#2} mroot:\sqrt[#2]{#1}`,
);
const ACCENTS = pairs("¯:bar ‾:bar ^:hat ˆ:hat ~:tilde ˜:tilde ˙:dot →:vec");
const INFIX = pairs(
  "plus:+ minus:- times:× eq:= neq:≠ lt:< gt:> leq:≤ geq:≥ approx:≈ equivalent:≡ and:∧ or:∨ implies:⇒ in:∈ notin:∉ " +
    String.raw`subset:⊆ prsubset:⊂ union:∪ intersect:∩ setdiff:∖ tendsto:→ compose:∘ rem:\mod quotient:÷`,
);
const APPLIED = pairs(
  String.raw`divide:\frac{#1}{#2} power:#1^{#2} abs:|#1| factorial:#1! not:¬#1 ceiling:\ceil(#1) exp:e^{#1}`,
);
const BOUNDED = pairs(String.raw`sum:\sum product:\prod int:\int`);
const CONSTANTS = pairs("pi:π infinity:∞ exponentiale:e imaginaryi:i emptyset:∅ sep:/");
const QUALIFIERS: readonly string[] = ["bvar", "lowlimit", "uplimit", "degree", "logbase"];
/** The operators that bind less tightly than a product. */
const ADDING: readonly string[] = ["plus", "minus"];
const RELATING = /^(?:n?eq|[lg]t|[lg]eq|approx|equivalent|and|or|implies)$/;
const SEPARATORS = pairs("mtable:; mtr:, matrix:; matrixrow:, vector:, list:, set:, interval:,");
const SPECIAL = /[\\{}]/g;

function textOf(node: MathNode | undefined): string {
  return node ? (node.text + node.children.map(textOf).join("")).replace(SPECIAL, (char) => `\\${char}`).trim() : "";
}

function filled(layout: string, parts: readonly string[]): string {
  const taken = layout.split("#").length - 1;
  return [layout.replace(/#(\d)/g, (_, place) => parts[Number(place) - 1] ?? ""), ...parts.slice(taken)].join(" ");
}

function operatorOf(node: MathNode): string {
  return node.name === "apply" ? (node.children[0]?.name ?? "") : "";
}

/** An operand gets the brackets that its place in the tree stands for. */
function operand(node: MathNode, parent: string): string {
  const inner = operatorOf(node);
  const isLoose = parent === "power" || parent === "factorial" ? INFIX.has(inner) : ADDING.includes(inner);
  const needsBrackets = isLoose && !RELATING.test(parent) && !["plus", "divide", "abs"].includes(parent);
  return needsBrackets ? `(${toLatex(node)})` : toLatex(node);
}

function applied([operator, ...rest]: readonly MathNode[]): string {
  const name = operator?.name ?? "";
  const given = (qualifier: string): string =>
    rest
      .filter((node) => node.name === qualifier)
      .map(toLatex)
      .join(" ");
  const parts = rest.filter((node) => !QUALIFIERS.includes(node.name)).map((node) => operand(node, name));
  const [infix, layout, bounded] = [INFIX.get(name), APPLIED.get(name), BOUNDED.get(name)];
  const [variable, low, high] = [given("bvar"), given("lowlimit"), given("uplimit")];
  const body = parts.join(", ");
  if (infix) return parts.length === 1 ? `${infix} ${body}` : parts.join(` ${infix} `);
  if (layout) return filled(layout, parts);
  if (name === "root") return `\\sqrt[${given("degree") || "2"}]{${body}}`;
  if (name === "limit") return `\\lim${low && `_{${variable} → ${low}}`} ${body}`;
  if (name === "diff") return variable ? `\\frac{d}{d ${variable}} (${body})` : `${body}'`;
  if (bounded && name === "int")
    return `${bounded}${low && `_{${low}}`}${high && `^{${high}}`} ${body}${variable && ` d ${variable}`}`;
  if (bounded) return `${bounded}${low && `_{${variable} = ${low}}`}${high && `^{${high}}`} ${body}`;
  const base = given("logbase");
  return `${operator ? toLatex(operator) : ""}${base && `_{${base}}`}(${body})`;
}

/** One letter is a variable, unless it is upright as a unit's is. */
function identifier(node: MathNode): string {
  const text = textOf(node);
  if (/^\p{L}$/u.test(text)) return node.attributes.mathvariant === "normal" ? `\\mathrm{${text}}` : text;
  return /^(?:(?:arc)?(?:sin|cos|tan)h?|cot|sec|csc|log|ln|exp|lim|min|max|\P{L}+)$/u.test(text)
    ? text
    : `\\text{${text}}`;
}

function contentNumber({ attributes: { type }, children }: MathNode): string {
  const [first = "", second] = children.filter((child) => child.name !== "sep").map(textOf);
  if (second === undefined) return first;
  if (type === "e-notation") return `${first} × 10^{${second}}`;
  return type === "complex-cartesian" ? `(${first} + ${second} i)` : `\\frac{${first}}{${second}}`;
}

/** A row is one base. */
function braced(node: MathNode, position: number): string {
  return position === 0 && node.children.length > 1 ? `{${toLatex(node)}}` : toLatex(node);
}

export function toLatex(node: MathNode): string {
  const { name, children, attributes } = node;
  const parts = (): string[] => children.map(toLatex);
  const accent = name === "mover" ? ACCENTS.get(textOf(children[1])) : undefined;
  const layout = LAYOUTS.get(name);
  if (name === "" || name === "mo" || name === "mn") return textOf(node);
  if (name === "mi" || name === "ci" || name === "csymbol") return identifier(node);
  if (name === "mtext" || name === "ms") return `\\text{${textOf(node)}}`;
  if (name === "cn") return contentNumber(node);
  if (name === "apply" || name === "reln") return applied(children);
  if (accent) return `\\${accent}{${parts()[0]}}`;
  if (layout) return filled(layout, name === "msup" ? children.map(braced) : parts());
  if (name === "msqrt") return `\\sqrt{${parts().join(" ")}}`;
  if (name === "mfenced") return `${attributes.open ?? "("}${parts().join(", ")}${attributes.close ?? ")"}`;
  // An empty element of content markup is a constant or a function.
  if (children.length === 0 && (!name.startsWith("m") || name === "min" || name === "max"))
    return CONSTANTS.get(name) ?? `\\${name} `;
  return parts().join(`${SEPARATORS.get(name) ?? ""} `);
}
