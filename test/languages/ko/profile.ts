import type { Profile } from "../profile.js";

export const profile: Profile = {
  whole: [
    "이천이십사 년 삼월 오 일 십사 시 삼십 분 U T C",
    "U T C 플러스 오 시간 삼십 분",
    "버전 이 점 십 점 일",
    "사 곱하기 십의 마이너스 칠 제곱",
    "십의 마이너스 삼 제곱",
  ],
  military: ["0830시", "여덟 시 삼십 분"],
  decimal: ".",
  group: ",",
  amounts: ["#원", "₩#", "#km", "#°C", "#마리"],
  scaled: [
    ["#만 원", 4],
    ["#억", 8],
  ],
  words: ["그리고", "다음에", "또한"],
  ear: {
    ones: "영 일|한 이|두 삼|세 사|네 오|다섯 육|여섯 칠|일곱 팔|여덟 구|아홉 열",
    tens: "스물|스무 서른 마흔 쉰 예순 일흔 여든 아흔",
    scales: { 십: 1, 백: 2, 천: 3, 만: 4, 억: 8, 조: 12 },
    minus: "마이너스|영하",
    point: "점",
  },
};
