import type { InputFormat } from "../../../api/request.js";

export interface Example {
  title: string;
  format: InputFormat;
  lang: string;
  input: string;
}

export const EXAMPLES: readonly Example[] = [
  {
    title: "Everyday text",
    format: "text",
    lang: "en-US",
    input: `Dr. Lee will see you on March 3, 2027 at 9:05 a.m. The visit costs $84.50.

We are on the 2nd floor, 1.5 km from the station. Call (415) 555-0132 or write to desk@example.com.`,
  },
  {
    title: "SSML",
    format: "ssml",
    lang: "en-US",
    input: `<speak>
  Your code is
  <say-as interpret-as="characters">K7Q2</say-as>.
  <break time="500ms"/>
  It expires on <mark name="expiry"/>
  <say-as interpret-as="date" format="dmy">4/7/2027</say-as>,
  so <emphasis level="strong">do not wait</emphasis>.
  The <sub alias="World Wide Web Consortium">W3C</sub> says
  <lang xml:lang="fr-FR">merci 1000 fois</lang>.
</speak>`,
  },
  {
    title: "Chatbot Markdown",
    format: "markdown",
    lang: "en-US",
    input: `## Your order 🎉

- **2** tickets at €19.99 each
- Doors open at 7:30 pm
- Save *15%* with the [season pass](https://example.com/pass)`,
  },
  {
    title: "Warnings",
    format: "ssml",
    lang: "en-US",
    input: `<speak>
  It arrives <say-as interpret-as="date">soon</say-as>.
  <break time="a while"/>
  <shout>Nothing</shout> is dropped.
</speak>`,
  },
  {
    title: "British",
    format: "text",
    lang: "en-GB",
    input: "The 14:35 train on 03/04/2027 costs £112.40 and reaches 125 mph.",
  },
  {
    title: "Español",
    format: "text",
    lang: "es-ES",
    input: "El 12 de mayo de 2027 llegan 21 cajas de 2,5 kg por 1.250,50 €.",
  },
  {
    title: "Deutsch",
    format: "text",
    lang: "de-DE",
    input: "Am 3. Oktober 2027 um 14:30 Uhr kosten 2,5 kg nur 19,99 €.",
  },
  {
    title: "Français",
    format: "text",
    lang: "fr-FR",
    input: "Le 14 juillet 2027, les 80 km coûtent 71,50 €.",
  },
];
