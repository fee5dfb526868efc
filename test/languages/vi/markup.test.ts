import { describe, expect, it } from "vitest";
import { normalize } from "../../../src/index.js";
import { reads, sayAs } from "../../support/readings.js";
import { splits } from "../romance/support.js";

describe("say-as", () => {
  reads("ssml", "vi-VN", [
    [sayAs("cardinal", "1.000.015"), "một triệu không trăm mười lăm"],
    [sayAs("ordinal", "4"), "thứ tư"],
    [`thứ ${sayAs("ordinal", "1")}`, "thứ nhất"],
    [sayAs("digits", "145"), "một bốn năm"],
    [sayAs("fraction", "1/4"), "một phần tư"],
    [sayAs("date", "04/30", 'format="md"'), "ngày ba mươi tháng tư"],
    [`ngày ${sayAs("date", "2/9", 'format="dm"')}`, "ngày hai tháng chín"],
    [`tháng ${sayAs("date", "4", 'format="m"')}`, "tháng tư"],
    [sayAs("time", "14g30"), "mười bốn giờ ba mươi phút"],
    [sayAs("currency", "21.000đ"), "hai mươi mốt nghìn đồng"],
    [sayAs("unit", "5 cm³"), "năm xăng ti mét khối"],
    [sayAs("characters", "đệm"), "đê ê nặng M"],
    [sayAs("address", "8/2 Lê Lợi, Q. 1, TP. HCM"), "tám trên hai Lê Lợi, quận một, thành phố Hồ Chí Minh"],
    [sayAs("vxml:boolean", "true"), "có"],
  ]);
});

describe("decomposed text is read alike, and its own words stay decomposed", () => {
  const toneApart = (text) =>
    text
      .normalize("NFD")
      .replace(/([a-z])([\u0323]?)([\u0302\u0306\u031b])/gi, (_, base, dot, mark) => (base + mark).normalize() + dot);

  it.each([
    ["Hẹn thứ 4, ngày 2-9.", "Hẹn thứ tư, ngày hai tháng chín."],
    ["Mã xác thực của bạn là 5120.", "Mã xác thực của bạn là năm một hai không."],
    ["Từ thế kỷ XX, vốn là 2 tỷ USD.", "Từ thế kỷ hai mươi, vốn là hai tỷ đô la Mỹ."],
    ["Cô NSƯT đến lúc 8:00 giờ.", "Cô nghệ sĩ ưu tú đến lúc tám giờ."],
  ])("%s", (composed, spoken) => {
    for (const text of [composed.normalize("NFD"), toneApart(composed)]) {
      const answer = normalize({ text, lang: "vi" });
      expect(answer.text.normalize()).toBe(spoken);
      expect(answer.text.split(" ")[0]).toBe(text.split(" ")[0]);
    }
  });
});

describe("sentence ends", () => {
  splits(
    "vi-VN",
    `
      PGS. TS. Lan sống ở TP. Huế. | Bà dạy toán.
      Mua rau, thịt, v.v. | Sau đó về nhà.
      Nhà tôi ở P. 5, Q. 3. | Mời bạn ghé chơi.
      Giá là 50.000đ. | Cảm ơn bạn.
      Tôi ở TP. HCM. | Hôm nay trời nắng.
    `,
  );
});
