import { describe } from "vitest";
import { reads, rows } from "../../support/readings.js";

describe("numbers", () => {
  reads(
    "text",
    "id-ID",
    rows(`
      Anda punya 1 pesan baru. => Anda punya satu pesan baru.
      Persib menang 2-0 tadi malam. => Persib menang dua kosong tadi malam.
      Ada 11 orang dalam antrean. => Ada sebelas orang dalam antrean.
      Tersisa 115 kursi. => Tersisa seratus lima belas kursi.
      Poin Anda 1.250. => Poin Anda seribu dua ratus lima puluh.
      Kota ini dihuni 1.001.000 jiwa. => Kota ini dihuni satu juta seribu jiwa.
      Hadiahnya 1 ribu koin. => Hadiahnya seribu koin.
      Video itu ditonton 2,5jt kali. => Video itu ditonton dua koma lima juta kali.
      Akun ini punya 10rb pengikut. => Akun ini punya sepuluh ribu pengikut.
      Nilai rata-ratanya 8,75. => Nilai rata-ratanya delapan koma tujuh lima.
      Suhu turun ke -4 °C. => Suhu turun ke minus empat derajat Celsius.
      Ada 30,000 penonton. => Ada tiga puluh ribu penonton.
      Pada 2020 5 toko ditutup. => Pada dua ribu dua puluh, lima toko ditutup.
      Tunggu 3-5 hari kerja. => Tunggu tiga sampai lima hari kerja.
      Minum obat 3x sehari. => Minum obat tiga kali sehari.
      Laporkan dalam 2x24 jam. => Laporkan dalam dua kali dua puluh empat jam.
      Khusus usia 17+. => Khusus usia tujuh belas plus.
    `),
  );
});

describe("ordinals and Roman numerals", () => {
  reads(
    "text",
    "id-ID",
    rows(`
      Anda berada di urutan ke-3. => Anda berada di urutan ketiga.
      Ini kunjungan ke-1 Anda. => Ini kunjungan pertama Anda.
      Selamat ulang tahun ke-21! => Selamat ulang tahun kedua puluh satu!
      Anda pelanggan ke-100 kami. => Anda pelanggan keseratus kami.
      Candi itu dibangun pada abad ke-9 M. => Candi itu dibangun pada abad kesembilan Masehi.
      Mesin uap menyebar pada abad ke-XIX. => Mesin uap menyebar pada abad kesembilan belas.
      Kakek lahir sebelum Perang Dunia II. => Kakek lahir sebelum Perang Dunia kedua.
      Ratu Elizabeth II wafat pada 2022. => Ratu Elizabeth kedua wafat pada dua ribu dua puluh dua.
      Sultan Hamengkubuwono IX lahir di Yogyakarta. => Sultan Hamengkubuwono kesembilan lahir di Yogyakarta.
      Bacalah Bab IV. => Bacalah Bab empat.
      Adik duduk di kelas XII. => Adik duduk di kelas dua belas.
      Laba naik pada kuartal III. => Laba naik pada kuartal tiga.
      Rapat Komisi I ditunda. => Rapat Komisi satu ditunda.
      Ambil hari ke-2 sampai ke-5. => Ambil hari kedua sampai kelima.
    `),
  );
});

describe("fractions and pairs", () => {
  reads(
    "text",
    "id-ID",
    rows(`
      Tambahkan 1/2 sendok garam. => Tambahkan setengah sendok garam.
      Tuang 1/3 gelas susu. => Tuang sepertiga gelas susu.
      Beli 1/4 kg cabai. => Beli seperempat kilogram cabai.
      Baterai tinggal 3/4. => Baterai tinggal tiga perempat.
      Masak selama 1 1/2 jam. => Masak selama satu setengah jam.
      Panjangnya 20 3/4 cm. => Panjangnya dua puluh dan tiga perempat sentimeter.
      Peluangnya 1/100. => Peluangnya seperseratus.
      Tim kita menang 3-1. => Tim kita menang tiga satu.
      Laga berakhir dengan skor 2-0. => Laga berakhir dengan skor dua kosong.
      Gunakan rasio 16:9. => Gunakan rasio enam belas banding sembilan.
      Ratingnya 4,5/5. => Ratingnya empat koma lima dari lima.
      Tensi Anda 120/80. => Tensi Anda seratus dua puluh per delapan puluh.
      Langkah 2/5 selesai. => Langkah dua dari lima selesai.
      Berapa 12 + 7 - 3? => Berapa dua belas tambah tujuh kurang tiga?
      Hasil 6 x 7 = 42. => Hasil enam kali tujuh sama dengan empat puluh dua.
    `),
  );
});

describe("dates", () => {
  reads(
    "text",
    "id-ID",
    rows(`
      Paket tiba pada 12/03/2025. => Paket tiba pada dua belas Maret dua ribu dua puluh lima.
      Indonesia merdeka 17 Agustus 1945. => Indonesia merdeka tujuh belas Agustus seribu sembilan ratus empat puluh lima.
      Jatuh tempo tanggal 5/8. => Jatuh tempo tanggal lima Agustus.
      Tanggal 5/8 warga berkumpul. => Tanggal lima Agustus warga berkumpul.
      Acara digelar Senin (21/4). => Acara digelar Senin (dua puluh satu April).
      Promo berlaku 1-15 Des 2025. => Promo berlaku satu sampai lima belas Desember dua ribu dua puluh lima.
      Libur mulai 05 Okt. nanti. => Libur mulai lima Oktober nanti.
      Jadwalnya 2025-01-09. => Jadwalnya sembilan Januari dua ribu dua puluh lima.
      Kartu berlaku hingga 09/27. => Kartu berlaku hingga nol sembilan, dua puluh tujuh.
      Lagu ini populer pada 1990-an. => Lagu ini populer pada seribu sembilan ratus sembilan puluhan.
      Gaya tahun 80-an kembali. => Gaya tahun delapan puluhan kembali.
      Ia pindah awal 2000an. => Ia pindah awal dua ribuan.
      Masa jabatannya 2019-2024. => Masa jabatannya dua ribu sembilan belas sampai dua ribu dua puluh empat.
      Tahun ajaran 2024/2025 dimulai. => Tahun ajaran dua ribu dua puluh empat, dua ribu dua puluh lima dimulai.
      Kota itu berdiri tahun 753 SM. => Kota itu berdiri tahun tujuh ratus lima puluh tiga sebelum Masehi.
      Ramadan 1446 H segera tiba. => Ramadan seribu empat ratus empat puluh enam Hijriah segera tiba.
      Tiket dijual mulai H-7. => Tiket dijual mulai H minus tujuh.
      Buka Sen-Jum. => Buka Senin sampai Jumat.
    `),
  );
});

describe("times", () => {
  reads(
    "text",
    "id-ID",
    rows(`
      Alarm disetel pukul 05.30. => Alarm disetel pukul lima lewat tiga puluh menit.
      Pesawat berangkat pukul 08.15 WIB. => Pesawat berangkat pukul delapan lewat lima belas menit W I B.
      Rapat dimulai 13.00 WITA. => Rapat dimulai tiga belas WITA.
      Toko tutup jam 21.05. => Toko tutup jam dua puluh satu lewat lima menit.
      Datang pkl. 14.30 ya. => Datang pukul empat belas lewat tiga puluh menit ya.
      Kantor buka 08.00-17.00. => Kantor buka delapan sampai tujuh belas.
      Layanan tersedia pukul 9.00 s.d. 15.30. => Layanan tersedia pukul sembilan sampai dengan lima belas lewat tiga puluh menit.
      Sekarang 19:45. => Sekarang sembilan belas lewat empat puluh lima menit.
      Sistem berhenti pukul 00.00. => Sistem berhenti pukul nol nol.
      Bangunkan saya 6:30 am. => Bangunkan saya enam lewat tiga puluh menit pagi.
      Durasi lagu 3:45. => Durasi lagu tiga menit empat puluh lima detik.
      Sampai jumpa jam 7-an. => Sampai jumpa jam tujuhan.
      Sarapan tersedia 6.30-10 pagi. => Sarapan tersedia enam lewat tiga puluh menit sampai sepuluh pagi.
      Diunggah 5m yang lalu. => Diunggah lima menit yang lalu.
    `),
  );
});

describe("money", () => {
  reads(
    "text",
    "id-ID",
    rows(`
      Totalnya Rp25.000. => Totalnya dua puluh lima ribu rupiah.
      Saldo Anda Rp 1.250.000,00. => Saldo Anda satu juta dua ratus lima puluh ribu rupiah.
      Bayar Rp. 15.000,- di kasir. => Bayar lima belas ribu rupiah di kasir.
      Ongkirnya Rp9rb. => Ongkirnya sembilan ribu rupiah.
      Cukup Rp1rb saja. => Cukup seribu rupiah saja.
      Harganya Rp3,5 jt. => Harganya tiga koma lima juta rupiah.
      Rumah itu dijual Rp1,2 M. => Rumah itu dijual satu koma dua miliar rupiah.
      Utangnya Rp 7 T. => Utangnya tujuh triliun rupiah.
      Dananya Rp 450 miliar. => Dananya empat ratus lima puluh miliar rupiah.
      Anggarannya Rp 1,75 triliun. => Anggarannya satu koma tujuh lima triliun rupiah.
      Ponsel Rp2 jutaan ini laris. => Ponsel dua jutaan rupiah ini laris.
      Harganya Rp50.000-an. => Harganya lima puluh ribuan rupiah.
      Tarifnya Rp 50,000. => Tarifnya lima puluh ribu rupiah.
      Gajinya Rp5-7 juta per bulan. => Gajinya lima sampai tujuh juta rupiah per bulan.
      Sewanya Rp800.000/bulan. => Sewanya delapan ratus ribu rupiah per bulan.
      Beras dijual 14 ribu rupiah/kg. => Beras dijual empat belas ribu rupiah per kilogram.
      Transfer IDR 200.000 berhasil. => Transfer dua ratus ribu rupiah berhasil.
      Biayanya US$20. => Biayanya dua puluh dolar Amerika Serikat.
      Langganannya $4,99. => Langganannya empat dolar sembilan puluh sembilan sen.
      Saldo berubah -Rp5.000. => Saldo berubah minus lima ribu rupiah.
      Bayar Rp10.000 rupiah. => Bayar sepuluh ribu rupiah.
      Kisarannya Rp5.000-Rp10.000. => Kisarannya lima ribu rupiah sampai sepuluh ribu rupiah.
      Modalnya 5jt-10jt. => Modalnya lima juta sampai sepuluh juta.
    `),
  );
});

describe("measures", () => {
  reads(
    "text",
    "id-ID",
    rows(`
      Belok kiri setelah 200 m. => Belok kiri setelah dua ratus meter.
      Batas kecepatan 80 km/jam. => Batas kecepatan delapan puluh kilometer per jam.
      Luas tanahnya 120 m2. => Luas tanahnya seratus dua puluh meter persegi.
      Kuota Anda tersisa 1,5 GB. => Kuota Anda tersisa satu koma lima gigabyte.
      Diskon 20-50% hari ini. => Diskon dua puluh sampai lima puluh persen hari ini.
      Suhu di luar 31°C. => Suhu di luar tiga puluh satu derajat Celsius.
      Campurkan 250 gr tepung dan 2 sdm gula. => Campurkan dua ratus lima puluh gram tepung dan dua sendok makan gula.
      Pemakaian bulan ini 135 kWh. => Pemakaian bulan ini seratus tiga puluh lima kilowatt jam.
      Sawahnya 2 ha. => Sawahnya dua hektare.
    `),
  );
});

describe("codes and telephone numbers", () => {
  reads(
    "text",
    "id-ID",
    rows(`
      Kode OTP Anda 7305. => Kode O T P Anda tujuh tiga nol lima.
      Kode verifikasi kamu adalah 918200. => Kode verifikasi kamu adalah sembilan satu delapan dua nol nol.
      PIN: 2580. => PIN: dua lima delapan nol.
      5521 adalah kode verifikasi Anda. => lima lima dua satu adalah kode verifikasi Anda.
      Nomor pesanan Anda 77310. => Nomor pesanan Anda tujuh tujuh tiga satu nol.
      Transfer ke no. rek. 1230045678. => Transfer ke nomor rekening satu dua tiga nol nol empat lima enam tujuh delapan.
      Gunakan kartu berakhiran 4417. => Gunakan kartu berakhiran empat empat satu tujuh.
      Kode pos 40115. => Kode pos empat nol satu satu lima.
      Hubungi 0812-3456-7890. => Hubungi nol delapan satu dua, tiga empat lima enam, tujuh delapan sembilan nol.
      Telp. (021) 555-0123. => Telepon nol dua satu, lima lima lima, nol satu dua tiga.
      WhatsApp kami +62 811 2233 445. => WhatsApp kami plus enam dua, delapan satu satu, dua dua tiga tiga, empat empat lima.
      Dalam keadaan darurat hubungi 112. => Dalam keadaan darurat hubungi satu satu dua.
      Cek pulsa di *888#. => Cek pulsa di bintang delapan delapan delapan pagar.
      Tekan # untuk kembali. => Tekan pagar untuk kembali.
      Perbarui ke versi 2.10. => Perbarui ke versi dua titik sepuluh.
      Kirim ke info@contoh.co.id. => Kirim ke info at contoh titik co titik I D.
    `),
  );
});

describe("short forms", () => {
  reads(
    "text",
    "id-ID",
    rows(`
      Alamatnya Jl. Melati No. 7, Kec. Coblong. => Alamatnya Jalan Melati nomor tujuh, Kecamatan Coblong.
      Anda akan diperiksa dr. Sari. => Anda akan diperiksa dokter Sari.
      Prof. Dr. Wibowo hadir. => Profesor Doktor Wibowo hadir.
      Yth. Bpk. Andi, selamat datang. => Yang terhormat Bapak Andi, selamat datang.
      Bawa KTP, SIM, dll. => Bawa K T P, SIM, dan lain-lain.
      Rekening a.n. Dewi sudah aktif. => Rekening atas nama Dewi sudah aktif.
      Lihat hlm. 12. => Lihat halaman dua belas.
      Aturannya ada di UU No. 11 Tahun 2020. => Aturannya ada di Undang-Undang nomor sebelas Tahun dua ribu dua puluh.
      Ruang rapat ada di lt. 3. => Ruang rapat ada di lantai tiga.
    `),
  );
});

describe("traps", () => {
  reads(
    "text",
    "id-ID",
    rows(`
      Kami pergi ke pasar.
      Anak-anak bermain di luar.
      JANGAN BUKA pintu ini.
      Vitamin C dan ukuran XL tersedia. => Vitamin C dan ukuran X L tersedia.
      Kursi Anda 12A. => Kursi Anda dua belas A.
      Televisi 4K sedang diskon. => Televisi empat K sedang diskon.
      Kode ini berlaku 300 detik. => Kode ini berlaku tiga ratus detik.
      Ada 2 hal. Pertama, tidur. => Ada dua hal. Pertama, tidur.
      Harganya naik 1.500. => Harganya naik seribu lima ratus.
      Ambil nomor 125. => Ambil nomor seratus dua puluh lima.
      Ukurannya 5 M. => Ukurannya lima M.
      Dia minum 1/2 gelas pada pagi hari. => Dia minum setengah gelas pada pagi hari.
      Saldo rekening Anda 1500000. => Saldo rekening Anda satu juta lima ratus ribu.
      Sisa token 1500. => Sisa token seribu lima ratus.
      Perjalanan selama 1:30 jam. => Perjalanan selama satu jam tiga puluh menit.
      Jalan 50m lalu belok kiri. => Jalan lima puluh meter lalu belok kiri.
      Datang pukul 8:15 menit. => Datang pukul delapan lewat lima belas menit.
    `),
  );
});
