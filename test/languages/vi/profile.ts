import type { Profile } from "../profile.js";

export const profile: Profile = {
  whole: [
    "ngày năm tháng ba năm hai nghìn không trăm hai mươi tư lúc mười bốn giờ ba mươi phút U T C",
    "U T C cộng năm giờ ba mươi",
    "phiên bản hai chấm mười chấm một",
    "bốn nhân mười mũ âm bảy",
    "mười mũ âm ba",
  ],
  military: ["0830 giờ", "tám giờ ba mươi phút"],
  decimal: ",",
  group: ".",
  amounts: ["# ₫", "# km", "# °C"],
  scaled: [
    ["# triệu USD", 6],
    ["# tỷ", 9],
  ],
  words: ["rồi", "khoảng", "cùng"],
  ear: {
    ones: "không một|mốt hai ba bốn|tư năm|lăm sáu bảy tám chín mười",
    scales: { chục: 1, trăm: 2, nghìn: 3, triệu: 6, tỷ: 9 },
    links: "không_trăm|linh",
    minus: "âm",
    point: "phẩy",
    // The listener hears no tones, which alone tell "mươi" from "mười".
    said: { mươi: "chục" },
  },
};
