import type { Answer, Sentence, SentenceMessage, StreamMessage, Token } from "../api/answer.js";

/** Puts the messages of a stream together as the one answer that the whole input would have had. */
export class Collector {
  readonly answer: Answer = { text: "", lang: "", tokens: [], sentences: [], styles: [], marks: [], warnings: [] };

  constructor(private readonly maxWarnings: number = Number.POSITIVE_INFINITY) {}

  add(message: StreamMessage): void {
    const { answer } = this;
    for (const style of message.styles) answer.styles.push(style);
    for (const mark of message.marks) answer.marks.push(mark);
    for (const warning of message.warnings) {
      if (answer.warnings.length < this.maxWarnings) answer.warnings.push(warning);
      else answer.omittedWarnings = (answer.omittedWarnings ?? 0) + 1;
    }
    if (message.type === "sentence") this.addSentence(message);
    if (message.type !== "end") return;
    answer.lang = message.lang;
    if (message.document) answer.document = message.document;
  }

  protected addTokens(tokens: Token[]): void {
    const { answer } = this;
    if (answer.tokens.length === 0) answer.tokens = tokens.slice();
    else for (const token of tokens) answer.tokens.push(token);
  }

  private addSentence(message: SentenceMessage): void {
    const { answer } = this;
    const { firstToken, tokenCount, paragraph, id, paragraphId } = message;
    answer.text += message.separator + message.text;
    this.addTokens(message.tokens);
    const continued = message.continued && answer.sentences.at(-1);
    const sentence: Sentence = continued || { firstToken, tokenCount: 0, paragraph };
    if (!continued) answer.sentences.push(sentence);
    sentence.tokenCount += tokenCount;
    if (id !== undefined) sentence.id = id;
    if (paragraphId !== undefined) sentence.paragraphId = paragraphId;
  }
}
