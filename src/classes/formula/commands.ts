// What LaTeX's commands stand for. This is notation, the same in every language; the words are in maths.tsv.

function pairs(list: string): Map<string, string> {
  return new Map(list.split(" ").map((entry) => entry.split(":") as [string, string]));
}

function names(list: string): Set<string> {
  return new Set(list.split(" "));
}

export const SIGN_COMMANDS: ReadonlyMap<string, string> = pairs(
  "times:× cdot:× ast:× div:÷ over:÷ pm:± mp:∓ le:≤ leq:≤ leqslant:≤ ge:≥ geq:≥ geqslant:≥ lt:< gt:> ne:≠ neq:≠ ll:≪ " +
    "gg:≫ approx:≈ simeq:≈ sim:∼ cong:≅ equiv:≡ propto:∝ coloneqq:= in:∈ notin:∉ subset:⊂ subseteq:⊆ supset:⊃ " +
    "supseteq:⊇ cup:∪ cap:∩ setminus:∖ emptyset:∅ varnothing:∅ forall:∀ exists:∃ neg:¬ lnot:¬ land:∧ wedge:∧ lor:∨ vee:∨ " +
    "to:→ rightarrow:→ longrightarrow:→ mapsto:→ Rightarrow:⇒ Longrightarrow:⇒ implies:⇒ iff:⇔ Leftrightarrow:⇔ " +
    "leftrightarrow:⇔ leftarrow:← gets:← therefore:∴ because:∵ infty:∞ partial:∂ nabla:∇ angle:∠ measuredangle:∠ " +
    "triangle:△ perp:⊥ parallel:∥ circ:∘ degree:° prime:′ mid:∣ ldots:… cdots:… dots:… vdots:… ddots:…",
);

export const LETTER_COMMANDS: ReadonlyMap<string, string> = pairs(
  "alpha:α beta:β gamma:γ delta:δ epsilon:ε varepsilon:ε zeta:ζ eta:η theta:θ vartheta:θ iota:ι kappa:κ lambda:λ mu:μ " +
    "nu:ν xi:ξ pi:π rho:ρ sigma:σ tau:τ upsilon:υ phi:φ varphi:φ chi:χ psi:ψ omega:ω Gamma:Γ Delta:Δ Theta:Θ Lambda:Λ " +
    "Xi:Ξ Pi:Π Sigma:Σ Phi:Φ Psi:Ψ Omega:Ω ell:l",
);

/** These take their bounds as an index and a power. */
export const BOUNDED_COMMANDS: ReadonlyMap<string, string> = pairs(
  "sum:∑ prod:∏ int:∫ iint:∫ oint:∫ bigcup:∪ bigcap:∩",
);

/** Plain algebra writes these without a backslash. */
export const FUNCTIONS: ReadonlySet<string> = names(
  "sin cos tan cot sec csc arcsin arccos arctan sinh cosh tanh log ln lg exp min max gcd lcm det deg dim arg sup inf " +
    "mod bmod pmod floor ceil matrix",
);
export const ACCENTS: ReadonlyMap<string, string> = pairs(
  "bar:bar overline:bar hat:hat widehat:hat tilde:tilde widetilde:tilde dot:dot ddot:ddot vec:vec overrightarrow:vec",
);
export const FRACTIONS: ReadonlySet<string> = names("frac dfrac tfrac cfrac");
export const BINOMIALS: ReadonlySet<string> = names("binom dbinom tbinom");
export const TEXTS: ReadonlySet<string> = names("text textrm textbf textit texttt textsf textnormal mbox mathrm");
/** Their argument is not for the ear. */
export const UNSAID: ReadonlySet<string> = names("label tag color textcolor hspace vspace phantom end");
/** They change only the look of what follows. */
export const STYLES: ReadonlySet<string> = names(
  "boxed fbox mathbf mathit mathbb mathcal mathsf mathtt mathfrak mathscr boldsymbol bm underline underbrace overbrace " +
    "cancel displaystyle textstyle scriptstyle limits nolimits nonumber notag hline bf rm it",
);
const OTHERS: ReadonlySet<string> = names("sqrt lim begin operatorname left right not");

export function isKnownCommand(name: string): boolean {
  const tables = [SIGN_COMMANDS, LETTER_COMMANDS, BOUNDED_COMMANDS, FUNCTIONS, ACCENTS, FRACTIONS, BINOMIALS, TEXTS];
  return [...tables, UNSAID, STYLES, OTHERS].some((table) => table.has(name));
}

/** Other ways to write one thing: sizes of brackets, escapes and spaces. */
const SPELLINGS: ReadonlyMap<string, string> = new Map([
  ...pairs(
    String.raw`\lvert:| \rvert:| \vert:| \lVert:| \rVert:| \Vert:| \|:| \langle:( \rangle:) \lbrace:⦃ \rbrace:⦄`,
  ),
  ...pairs(
    String.raw`\{:⦃ \}:⦄ \%:% \$:$ \#:# \&:＆ \_:＿ \euro:€ \pounds:£ \rfloor:) \rceil:) \not=:≠ \not\in:∉ {,}:,`,
  ),
  ...pairs(String.raw`\lfloor:\floor( \lceil:\ceil( <=:≤ >=:≥ !=:≠ ==:= ->:→ =>:⇒ +/-:± **:^ ...:…`),
  ["\\colon", ":"],
  [":=", "="],
  ["\\\\", ";"],
  ["\\quad", "⸳"],
  ["\\qquad", "⸳"],
]);
const RESPELLED =
  /(?<degree>\^ ?(?:\\circ(?![a-z])|\{ ?\\circ ?\}))|(?<unseen>\\(?:left|right|[bB]igg?[lr]?)(?![a-zA-Z])\.?|(?<=\d)\\[,!](?=\d)|(?<=\d,)\\!|[\u2061-\u2064])|(?<blank>\\[,;:! ]|~)|\\not(?:=|\\in\b)|\\\\(?:\[\w{1,6}\])?|\\[a-zA-Z]+|\\.|\{,\}|[<>=:]=|(?<![\w)])!=|[-=]>|\+\/-|\*\*|\.\.\./g;

/** The wide space of `\quad`, which parts two statements. */
export const WIDE_SPACE: string = "⸳";

/** The source with one way to write each thing. */
export function respelled(source: string): string {
  return source.replace(RESPELLED, (written: string, degree?: string, unseen?: string, blank?: string): string => {
    if (degree) return "°";
    if (unseen || blank) return blank ? " " : "";
    return SPELLINGS.get(written.startsWith("\\\\") ? "\\\\" : written) ?? written;
  });
}
