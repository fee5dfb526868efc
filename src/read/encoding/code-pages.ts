// The code page in which Windows saves each language that Windows-1252 does not serve.

const LANGUAGES_BY_CODE_PAGE: Readonly<Record<string, string>> = {
  "windows-1250": "bs cs hr hu pl ro sk sl sq sr-latn",
  "windows-1251": "be bg kk ky mk mn ru sr tg tt uk",
  "windows-1253": "el",
  "windows-1254": "az tr",
  "windows-1255": "he iw yi",
  "windows-1256": "ar fa ur",
  "windows-1257": "et lt lv",
  "windows-1258": "vi",
  "windows-874": "th",
  shift_jis: "ja",
  "euc-kr": "ko",
  gbk: "cmn zh",
  big5: "yue zh-hant zh-hk zh-mo zh-tw",
};

const CODE_PAGES = new Map<string, string>(
  Object.entries(LANGUAGES_BY_CODE_PAGE).flatMap(([codePage, tags]: [string, string]): [string, string][] =>
    tags.split(" ").map((tag: string): [string, string] => [tag, codePage]),
  ),
);

/** As far as the encodings agree, they are ASCII, so these can be found before the input is decoded. */
const ROOT_LANGUAGE = /<(?:speak|lexicon)\s[^<>]{0,512}?\bxml:lang\s{0,8}=\s{0,8}\\?["'](?<tag>[\w-]{2,35})/gi;
const REQUEST_LANGUAGE = /"lang"\s{0,8}:\s{0,8}"(?<tag>[\w-]{2,35})/g;

export interface CodePage {
  lang: string;
  encoding: string;
}

function tagsIn(text: string, pattern: RegExp): string[] | undefined {
  const tags = Array.from(text.matchAll(pattern), ({ groups }: RegExpExecArray): string => groups?.tag ?? "");
  return tags.length > 0 ? tags : undefined;
}

/** For the language of the document, else of the JSON request, else `lang`. `text` is the input, a byte a character. */
export function codePagesFor(text: string, lang: string = ""): CodePage[] {
  const found = new Map<string, CodePage>();
  for (const tag of tagsIn(text, ROOT_LANGUAGE) ?? tagsIn(text, REQUEST_LANGUAGE) ?? [lang]) {
    const [language = "", variety] = tag.trim().toLowerCase().split(/[-_]/, 2);
    const encoding = CODE_PAGES.get(`${language}-${variety}`) ?? CODE_PAGES.get(language);
    if (encoding !== undefined) found.set(encoding, { lang: tag, encoding });
  }
  return [...found.values()];
}
