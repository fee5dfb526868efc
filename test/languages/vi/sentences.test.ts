import { describe } from "vitest";
import { reads, rows } from "../../support/readings.js";

describe("numbers", () => {
  reads(
    "text",
    "vi-VN",
    rows(`
      Bạn có 21 tin nhắn mới. => Bạn có hai mươi mốt tin nhắn mới.
      Còn 15 chỗ trống. => Còn mười lăm chỗ trống.
      Lớp có 24 học sinh. => Lớp có hai mươi tư học sinh.
      Xe chở 14 người. => Xe chở mười bốn người.
      Kho còn 105 hộp. => Kho còn một trăm linh năm hộp.
      Đã bán 1.005 vé. => Đã bán một nghìn không trăm linh năm vé.
      Thành phố có 2.050.031 dân. => Thành phố có hai triệu không trăm năm mươi nghìn không trăm ba mươi mốt dân.
      Tổng cộng 3.000.000.000.000. => Tổng cộng ba nghìn tỷ.
      Công ty đã hoạt động 20 năm. => Công ty đã hoạt động hai mươi năm.
      Cây này sống 100 năm. => Cây này sống một trăm năm.
      Hồ sơ gồm 02 bản và 05 tấm ảnh. => Hồ sơ gồm hai bản và năm tấm ảnh.
      Điểm trung bình là 8,5. => Điểm trung bình là tám phẩy năm.
      Nhiệt độ xuống -3°C. => Nhiệt độ xuống âm ba độ C.
      Giao hàng trong 3-5 ngày. => Giao hàng trong ba đến năm ngày.
      Năm 2020 5 cửa hàng đóng cửa. => Năm hai nghìn không trăm hai mươi, năm cửa hàng đóng cửa.
      Phim dành cho khán giả 18+. => Phim dành cho khán giả mười tám cộng.
    `),
  );
});

describe("ranks and Roman numerals", () => {
  reads(
    "text",
    "vi-VN",
    rows(`
      Hẹn bạn vào thứ 4. => Hẹn bạn vào thứ tư.
      Đây là lần thứ 1. => Đây là lần thứ nhất.
      Cửa hàng nghỉ thứ 7. => Cửa hàng nghỉ thứ bảy.
      Mở cửa thứ 2-6. => Mở cửa thứ hai đến sáu.
      Bạn là khách hàng thứ 24. => Bạn là khách hàng thứ hai mươi tư.
      Đội ta xếp hạng 4. => Đội ta xếp hạng tư.
      Đại hội lần thứ IV đã khai mạc. => Đại hội lần thứ tư đã khai mạc.
      Ngôi chùa có từ thế kỷ XVII. => Ngôi chùa có từ thế kỷ mười bảy.
      Doanh thu quý IV tăng. => Doanh thu quý bốn tăng.
      Báo cáo quý I/2025 đã có. => Báo cáo quý một năm hai nghìn không trăm hai mươi lăm đã có.
      Hãy đọc chương V. => Hãy đọc chương năm.
      Nữ hoàng Elizabeth II đã đến. => Nữ hoàng Elizabeth đệ nhị đã đến.
      Vua Louis XIV trị vì rất lâu. => Vua Louis mười bốn trị vì rất lâu.
    `),
  );
});

describe("fractions and pairs", () => {
  reads(
    "text",
    "vi-VN",
    rows(`
      Thêm 1/2 thìa muối. => Thêm một phần hai thìa muối.
      Pin còn 3/4. => Pin còn ba phần tư.
      Dùng 2 1/2 cốc bột. => Dùng hai và một phần hai cốc bột.
      Đội nhà thắng 3-1. => Đội nhà thắng ba, một.
      Trận đấu kết thúc với tỷ số 0-0. => Trận đấu kết thúc với tỷ số không, không.
      Màn hình có tỷ lệ 16:9. => Màn hình có tỷ lệ mười sáu trên chín.
      Quán được đánh giá 4,5/5. => Quán được đánh giá bốn phẩy năm trên năm.
      Huyết áp của bạn là 120/80. => Huyết áp của bạn là một trăm hai mươi trên tám mươi.
      Bước 2/5 đã xong. => Bước hai trên năm đã xong.
      Tính 12 + 7 - 3. => Tính mười hai cộng bảy trừ ba.
      Ta có 6 x 7 = 42. => Ta có sáu nhân bảy bằng bốn mươi hai.
    `),
  );
});

describe("dates", () => {
  reads(
    "text",
    "vi-VN",
    rows(`
      Hàng sẽ đến ngày 12/03/2025. => Hàng sẽ đến ngày mười hai tháng ba năm hai nghìn không trăm hai mươi lăm.
      Hạn nộp là 15/4/2026. => Hạn nộp là ngày mười lăm tháng tư năm hai nghìn không trăm hai mươi sáu.
      Ngày 1/6 trẻ em được tặng quà. => Ngày một tháng sáu trẻ em được tặng quà.
      Sáng 5/9 học sinh đến trường. => Sáng năm tháng chín học sinh đến trường.
      Hôm nay 20/11 có mưa. => Hôm nay ngày hai mươi tháng mười một có mưa.
      Kỳ nghỉ 30/4 sắp đến. => Kỳ nghỉ ngày ba mươi tháng tư sắp đến.
      Chợ họp ngày 8-3. => Chợ họp ngày tám tháng ba.
      Vé bán từ ngày 25.12. => Vé bán từ ngày hai mươi lăm tháng mười hai.
      Hội chợ diễn ra từ 2-5/10. => Hội chợ diễn ra từ ngày hai đến ngày năm tháng mười.
      Ưu đãi áp dụng từ 1/7 đến 31/7. => Ưu đãi áp dụng từ ngày một tháng bảy đến ngày ba mươi mốt tháng bảy.
      Lịch nghỉ: 28/4-2/5. => Lịch nghỉ: ngày hai mươi tám tháng tư đến ngày hai tháng năm.
      Tôi sinh ngày 04 tháng 04 năm 1994. => Tôi sinh ngày bốn tháng tư năm một nghìn chín trăm chín mươi tư.
      Tháng 4 trời nóng. => Tháng tư trời nóng.
      Hợp đồng ký tháng 10 năm 2021. => Hợp đồng ký tháng mười năm hai nghìn không trăm hai mươi mốt.
      Dự án xong vào tháng 6/2024. => Dự án xong vào tháng sáu năm hai nghìn không trăm hai mươi tư.
      Cầu khánh thành tháng 5-2000. => Cầu khánh thành tháng năm năm hai nghìn.
      Mùa mưa kéo dài từ tháng 4-10. => Mùa mưa kéo dài từ tháng tư đến mười.
      Giai đoạn 2021-2025 đã kết thúc. => Giai đoạn hai nghìn không trăm hai mươi mốt đến hai nghìn không trăm hai mươi lăm đã kết thúc.
      Lịch hẹn là 2025-01-09. => Lịch hẹn là ngày chín tháng một năm hai nghìn không trăm hai mươi lăm.
      Xem Nghị định 15/2020. => Xem Nghị định mười lăm năm hai nghìn không trăm hai mươi.
      Thành được xây năm 257 TCN. => Thành được xây năm hai trăm năm mươi bảy trước Công nguyên.
      Bão vào bờ đêm 12 - 9. => Bão vào bờ đêm mười hai tháng chín.
      Thư đề ngày 7 - 5 - 1954. => Thư đề ngày bảy tháng năm năm một nghìn chín trăm năm mươi tư.
      Chúc mừng Ngày Nhà giáo 20-11! => Chúc mừng Ngày Nhà giáo hai mươi tháng mười một!
      Trường nghỉ ngày 2 và 3/9. => Trường nghỉ ngày hai và ba tháng chín.
      Vé rẻ vào tháng 3 và 4. => Vé rẻ vào tháng ba và tháng tư.
      Công ty nghỉ 2/9. => Công ty nghỉ ngày hai tháng chín.
      Ngày 2-9 người dân được nghỉ. => Ngày hai tháng chín người dân được nghỉ.
      Lễ diễn ra ngày 1-3 năm nay. => Lễ diễn ra ngày một tháng ba năm nay.
    `),
  );
});

describe("times", () => {
  reads(
    "text",
    "vi-VN",
    rows(`
      Đoàn đến lúc 15 g 20. => Đoàn đến lúc mười lăm giờ hai mươi phút.
      Báo thức lúc 6h. => Báo thức lúc sáu giờ.
      Tàu chạy lúc 14h30. => Tàu chạy lúc mười bốn giờ ba mươi phút.
      Phim chiếu lúc 19g45. => Phim chiếu lúc mười chín giờ bốn mươi lăm phút.
      Hẹn gặp lúc 7g. => Hẹn gặp lúc bảy giờ.
      Xe đến lúc 8h05p. => Xe đến lúc tám giờ năm phút.
      Họp lúc 9h15 phút. => Họp lúc chín giờ mười lăm phút.
      Quán mở cửa 8h-22h. => Quán mở cửa tám giờ đến hai mươi hai giờ.
      Làm việc 7g30-11g30. => Làm việc bảy giờ ba mươi phút đến mười một giờ ba mươi phút.
      Bây giờ là 21:04. => Bây giờ là hai mươi mốt giờ bốn phút.
      Cửa đóng lúc 17:00 giờ. => Cửa đóng lúc mười bảy giờ.
      Gọi tôi lúc 6.30 sáng. => Gọi tôi lúc sáu giờ ba mươi phút sáng.
      Nhắc tôi lúc 9:15 pm. => Nhắc tôi lúc chín giờ mười lăm phút tối.
      Còn 30p nữa. => Còn ba mươi phút nữa.
      Bài hát dài 3p20s. => Bài hát dài ba phút hai mươi giây.
      Chúng tôi phục vụ 24/7. => Chúng tôi phục vụ hai mươi tư trên bảy.
      Giữ nhịp 6:30 phút/km. => Giữ nhịp sáu phút ba mươi giây trên ki lô mét.
      Hẹn lúc 6:30 phút. => Hẹn lúc sáu giờ ba mươi phút.
      Đọc Giăng 3:16. => Đọc Giăng ba câu mười sáu.
    `),
  );
});

describe("money", () => {
  reads(
    "text",
    "vi-VN",
    rows(`
      Tổng tiền là 250.000đ. => Tổng tiền là hai trăm năm mươi nghìn đồng.
      Số dư của bạn là 1.520.000 VND. => Số dư của bạn là một triệu năm trăm hai mươi nghìn đồng.
      Phí giao hàng 15.000 ₫. => Phí giao hàng mười lăm nghìn đồng.
      Vé giá 50,000 VNĐ. => Vé giá năm mươi nghìn đồng.
      Cà phê chỉ 25k. => Cà phê chỉ hai mươi lăm nghìn.
      Lương 12tr một tháng. => Lương mười hai triệu một tháng.
      Điện thoại giá 3tr5. => Điện thoại giá ba triệu năm trăm nghìn.
      Căn hộ giá 2,4 tỷ đồng. => Căn hộ giá hai phẩy bốn tỷ đồng.
      Vốn đầu tư 5 tỷ USD. => Vốn đầu tư năm tỷ đô la Mỹ.
      Giá từ 100-200k. => Giá từ một trăm đến hai trăm nghìn.
      Gạo giá 18.000đ/kg. => Gạo giá mười tám nghìn đồng trên ki lô gam.
      Tiền thuê 5 triệu đồng/tháng. => Tiền thuê năm triệu đồng trên tháng.
      Gói này giá $4,99. => Gói này giá bốn đô la chín mươi chín xu.
      Tài khoản thay đổi -50.000đ. => Tài khoản thay đổi âm năm mươi nghìn đồng.
      Áo giá 150k-200k. => Áo giá một trăm năm mươi nghìn đến hai trăm nghìn.
      Phòng giá 400.000 đồng / đêm. => Phòng giá bốn trăm nghìn đồng trên đêm.
    `),
  );
});

describe("measures", () => {
  reads(
    "text",
    "vi-VN",
    rows(`
      Rẽ trái sau 200m. => Rẽ trái sau hai trăm mét.
      Tốc độ tối đa 60 km/h. => Tốc độ tối đa sáu mươi ki lô mét trên giờ.
      Căn phòng rộng 35m2. => Căn phòng rộng ba mươi lăm mét vuông.
      Bạn còn 1,5GB dữ liệu. => Bạn còn một phẩy năm gi ga bai dữ liệu.
      Giảm 20-50% hôm nay. => Giảm hai mươi đến năm mươi phần trăm hôm nay.
      Cho 5g muối vào 500ml nước. => Cho năm gam muối vào năm trăm mi li lít nước.
      Anh ấy cao 1m75. => Anh ấy cao một mét bảy mươi lăm.
      Tháng này dùng 135 kWh. => Tháng này dùng một trăm ba mươi lăm ki lô oát giờ.
      Trang trại rộng 4 ha. => Trang trại rộng bốn héc ta.
    `),
  );
});

describe("codes and telephone numbers", () => {
  reads(
    "text",
    "vi-VN",
    rows(`
      Mã OTP của bạn là 7305. => Mã O T P của bạn là bảy ba không năm.
      Mã xác thực: 918200. => Mã xác thực: chín một tám hai không không.
      5521 là mã xác nhận của bạn. => năm năm hai một là mã xác nhận của bạn.
      Nhập mã PIN 2580. => Nhập mã PIN hai năm tám không.
      Số tài khoản 1230045678. => Số tài khoản một hai ba không không bốn năm sáu bảy tám.
      Dùng thẻ đuôi 4417. => Dùng thẻ đuôi bốn bốn một bảy.
      Gọi 0912 345 678. => Gọi không chín một hai, ba bốn năm, sáu bảy tám.
      Tổng đài 1900 1234 luôn sẵn sàng. => Tổng đài một chín không không, một hai ba bốn luôn sẵn sàng.
      SĐT: +84 28 3822 1234. => Số điện thoại: cộng tám bốn, hai tám, ba tám hai hai, một hai ba bốn.
      Hãy gọi 115 ngay. => Hãy gọi một một năm ngay.
      Bấm *101# để kiểm tra. => Bấm sao một không một thăng để kiểm tra.
      Nhấn phím # để quay lại. => Nhấn phím thăng để quay lại.
      Cập nhật lên phiên bản 2.10. => Cập nhật lên phiên bản hai chấm mười.
      Gửi thư tới hotro@vidu.vn. => Gửi thư tới hotro a còng vidu chấm V N.
      Xe mang biển 29A-123.45. => Xe mang biển hai chín A, một hai ba, bốn năm.
    `),
  );
});

describe("short forms", () => {
  reads(
    "text",
    "vi-VN",
    rows(`
      Tôi sống ở TP.HCM. => Tôi sống ở Thành phố Hồ Chí Minh.
      Địa chỉ: 12/3 Lê Lợi, P.5, Q.1. => Địa chỉ: mười hai trên ba Lê Lợi, phường năm, quận một.
      UBND TP. Đà Nẵng vừa thông báo. => Ủy ban nhân dân thành phố Đà Nẵng vừa thông báo.
      PGS.TS. Nguyễn Lan sẽ phát biểu. => Phó giáo sư tiến sĩ Nguyễn Lan sẽ phát biểu.
      BS. Minh đang chờ bạn. => Bác sĩ Minh đang chờ bạn.
      Em học THPT. => Em học trung học phổ thông.
      Mang theo CCCD, thẻ BHYT, v.v. => Mang theo căn cước công dân, thẻ bảo hiểm y tế, vân vân.
      Rút tiền tại ATM. => Rút tiền tại A T M.
    `),
  );
});

describe("traps", () => {
  reads(
    "text",
    "vi-VN",
    rows(`
      Xin chào, tôi có thể giúp gì?
      KHÔNG HÚT THUỐC trong phòng.
      Hành vi này bị cấm.
      Áo cỡ XL và vitamin C. => Áo cỡ X L và vitamin C.
      Mạng 5G và tivi 4K. => Mạng năm G và tivi bốn K.
      Ghế của bạn là 12A. => Ghế của bạn là mười hai A.
      Uống ngày 2-3 lần. => Uống ngày hai đến ba lần.
      Mỗi ngày 1/2 viên. => Mỗi ngày một phần hai viên.
      Tập mỗi tháng 4 lần. => Tập mỗi tháng bốn lần.
      Mua mỗi thứ 4 cái. => Mua mỗi thứ bốn cái.
      Tăng từ 5g đến 10g đường. => Tăng từ năm gam đến mười gam đường.
      Mã này có hiệu lực 300 giây. => Mã này có hiệu lực ba trăm giây.
      Ghi theo dạng ngày/tháng/năm.
      Dùng 5 g 20 lần. => Dùng năm gam hai mươi lần.
      Hôm nay đội nhà thắng 21-9. => Hôm nay đội nhà thắng hai mươi mốt, chín.
      Tháng 3, 4 người đã nghỉ. => Tháng ba, bốn người đã nghỉ.
      Năm 2020, 1/3 kho bị ngập. => Năm hai nghìn không trăm hai mươi, một phần ba kho bị ngập.
      Học ngày 2-3 giờ. => Học ngày hai đến ba giờ.
      Tôi nghỉ 2-3 ngày. => Tôi nghỉ hai đến ba ngày.
      Xin nghỉ 1/2 ngày. => Xin nghỉ một phần hai ngày.
      Thời hạn 6-12 tháng. => Thời hạn sáu đến mười hai tháng.
      Ban đêm 5-10 độ. => Ban đêm năm đến mười độ.
      Mỗi ca tối 1-2 người trực. => Mỗi ca tối một đến hai người trực.
    `),
  );
});
