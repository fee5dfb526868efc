import { describe, expect, it } from "vitest";
import { normalize } from "../../../src/index.js";
import { codes, reads, sayAs } from "../../support/readings.js";
import { splits } from "../romance/support.js";

describe("say-as", () => {
  reads("ssml", "ko-KR", [
    [`${sayAs("cardinal", "4")}개`, "네 개"],
    [`${sayAs("cardinal", "12")}은`, "십이는"],
    [sayAs("ordinal", "1"), "첫 번째"],
    [`${sayAs("ordinal", "2")}번째`, "두 번째"],
    [`${sayAs("ordinal", "2")}위`, "이 위"],
    [`${sayAs("currency", "$5")}을(를) 보냈어요.`, "오 달러를 보냈어요."],
    [`${sayAs("digits", "105")}입니다.`, "일 영 오입니다."],
    [sayAs("date", "2025-06-06"), "이천이십오 년 유월 육 일"],
    [`${sayAs("date", "2024", 'format="y"')}년에는`, "이천이십사 년에는"],
    [`${sayAs("time", "3시 5분")}에`, "세 시 오 분에"],
    [`${sayAs("telephone", "01012345678")}로`, "공 일 공, 일 이 삼 사, 오 육 칠 팔로"],
    [sayAs("characters", "ㄱa1"), "기역 A 일"],
    [sayAs("duration", "1h 30m"), "한 시간 삼십 분"],
    [sayAs("fraction", "2 1/3"), "이와 삼분의 일"],
    [sayAs("vxml:boolean", "false"), "아니요"],
  ]);
});

describe("a tag before a particle", () => {
  reads("ssml", "ko-KR", [
    ["<emphasis>서울</emphasis>에 가요.", "서울에 가요."],
    ['<sub alias="한국은행">BOK</sub>은 동결했다.', "한국은행은 동결했다."],
    ["네<break/>이 사람입니다.", "네 이 사람입니다."],
  ]);
});

describe("sentence ends", () => {
  splits(
    "ko-KR",
    `
      안녕하세요. | 3시에 만나요. | 괜찮나요?
      날짜는 2025. 3. 5.(수)입니다. | 늦지 마세요.
      Dr. Kim이 왔습니다. | 들어오세요!
      무게는 2.5kg. | 가볍습니다.
    `,
  );
});

it("warns where 번 may count or name", () => {
  const answer = normalize({ text: "7번", lang: "ko" });
  expect([answer.text, codes(answer)]).toEqual(["칠 번", ["partial-language"]]);
});

it("takes the options for the ear", () => {
  const options = { clock: "12", letters: "dotted", urls: "host", dateOrder: "dmy" } as const;
  expect(normalize({ text: "01/02/2025 14:30에 KBS가 https://www.example.com/a", lang: "ko", ...options }).text).toBe(
    "이천이십오 년 이월 일 일, 오후 두 시 삼십 분에 K.B.S.가 example 닷 com",
  );
});
