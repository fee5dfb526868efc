/** Pieces of the syntax that the readers have to look ahead for. */
export const FRAGMENTS: readonly string[] = [
  ...'$\\[]()<>{}|`*_-.,:!" \n15xa²¹字',
  ...["$$", "\\(", "\\)", "\\[", "\\]", "x^2", " = ", "\\frac", "$5", " and ", "th", "\\begin{cases}", "\\end{cases}"],
  ...["```", "```math\n", "\n```\n", "\n\n", "\r\n", "\n- ", "\n1. ", "\n2. ", "\n• ", "\n| a | b |\n|-|-|\n", "    "],
  ...["<think>", "</think>", "<|im_end|>", "<|im_start|>", "assistant", "[TOOL_CALLS]", '{"a":1}', "</s>", "<<SYS>>"],
  ...["<|channel|>", "analysis", "commentary", " to=", "<|end|>", "<function=f>", "</function>", "<table>", "</table>"],
  ...["[1]", "[2, 3]", "[[1]]", "(/a.b)", "【4:0†a】", "[^1]", "<sup>", "</sup>", "<sup>3</sup>", "[doc1]", "1715"],
  ...[":contentReference[oaicite:0]", "{index=0}", "[pause:1s]", "[pause]", "[rate:2]", "(/dˈA/)", "<<d|ɪ>>", "[[ɪ]]"],
  ...['<break time="1s"/>', '<sub alias="x">', "</sub>", "<emphasis>", "</emphasis>", "<speak>", "</speak>", "&amp;"],
  ...["word", "Word", " word", "press ", "the ", "-\n", ". ", "😀"],
];
