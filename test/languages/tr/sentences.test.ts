import { describe } from "vitest";
import { reads, rows } from "../../support/readings.js";

describe("endings", () => {
  reads(
    "text",
    "tr-TR",
    rows(`
      Fiyat 250 TL'den başlıyor. => Fiyat iki yüz elli liradan başlıyor.
      Maç 2-1 bitti. => Maç iki bir bitti.
      Deponun 2/3'ü dolu, 3/4'ü boş, 1/3'ünü aldı. => Deponun üçte ikisi dolu, dörtte üçü boş, üçte birini aldı.
      Bunu 40 TL'ye aldım. => Bunu kırk liraya aldım.
      Hesabınıza 75 TL'lik indirim tanımlandı. => Hesabınıza yetmiş beş liralık indirim tanımlandı.
      Toplam 12 €'dur. => Toplam on iki avrodur.
      Ücret 5 USD'den az. => Ücret beş Amerikan dolarından az.
      3 km'den sonra sağa dönün. => üç kilometreden sonra sağa dönün.
      Hedefe 500 m'de varacaksınız. => Hedefe beş yüz metrede varacaksınız.
      Paket 4 kg'dan ağır. => Paket dört kilogramdan ağır.
      Şarjın %20'si kaldı. => Şarjın yüzde yirmisi kaldı.
      Pil %4'e düştü. => Pil yüzde dörde düştü.
      Katılımcıların %60'ının oyu geçerli. => Katılımcıların yüzde altmışının oyu geçerli.
      Soruların 4'ü doğru. => Soruların dördü doğru.
      Sıcaklık 30 °C'ye çıkacak. => Sıcaklık otuz dereceye çıkacak.
      16 GB'ın yarısı dolu. => on altı gigabaytın yarısı dolu.
      1990'larda çok popülerdi. => bin dokuz yüz doksanlarda çok popülerdi.
      80'li yılların müziği çalıyor. => seksenli yılların müziği çalıyor.
      Kekin 3/4'ü bitti. => Kekin dörtte üçü bitti.
      Herkese 2'şer bilet verildi. => Herkese ikişer bilet verildi.
      THY'nin uçuşu gecikti. => T H Y'nin uçuşu gecikti.
      Dosyayı ornek.com'dan indirin. => Dosyayı ornek nokta com'dan indirin.
    `),
  );
});

describe("ordinals", () => {
  reads(
    "text",
    "tr-TR",
    rows(`
      Ofis 5. katta. => Ofis beşinci katta.
      Bu sizin 3. denemeniz. => Bu sizin üçüncü denemeniz.
      Yarışı 1. bitirdi. => Yarışı birinci bitirdi.
      Takım 2. Lig'e yükseldi. => Takım ikinci Lig'e yükseldi.
      21. yüzyılda yaşıyoruz. => yirmi birinci yüzyılda yaşıyoruz.
      4'üncü sıradasınız. => dördüncü sıradasınız.
      100. yıl kutlaması yarın. => yüzüncü yıl kutlaması yarın.
      IV. Murat dönemini anlat. => dördüncü Murat dönemini anlat.
      XVI. yüzyılda yapıldı. => on altıncı yüzyılda yapıldı.
      Sonuç 7. Şimdi devam edelim. => Sonuç yedi. Şimdi devam edelim.
    `),
  );
});

describe("dates", () => {
  reads(
    "text",
    "tr-TR",
    rows(`
      Bugün 14 Şubat. => Bugün on dört Şubat.
      Randevunuz 3 Mart'ta. => Randevunuz üç Mart'ta.
      Siparişiniz 12.06.2026 tarihinde gelecek. => Siparişiniz on iki Haziran iki bin yirmi altı tarihinde gelecek.
      Son ödeme 30 Eylül 2026'da. => Son ödeme otuz Eylül iki bin yirmi altıda.
      2026-01-09 için yer var. => dokuz Ocak iki bin yirmi altı için yer var.
      Kampanya 1-15 Temmuz arasında geçerli. => Kampanya bir ile on beş Temmuz arasında geçerli.
      Şirket 1923'te kuruldu. => Şirket bin dokuz yüz yirmi üçte kuruldu.
      2019-2020 sezonunda şampiyon oldu. => iki bin on dokuz, iki bin yirmi sezonunda şampiyon oldu.
      Tapınak M.Ö. 550 yılında yapıldı. => Tapınak milattan önce beş yüz elli yılında yapıldı.
      Kart 09/28 tarihinde doluyor. => Kart sıfır dokuz, yirmi sekiz tarihinde doluyor.
    `),
  );
});

describe("times", () => {
  reads(
    "text",
    "tr-TR",
    rows(`
      Alarm 07:00'ye kuruldu. => Alarm yediye kuruldu.
      Toplantı saat 14.30'da. => Toplantı saat on dört otuzda.
      Uçak 06.05'te kalkıyor. => Uçak altı sıfır beşte kalkıyor.
      Mağaza 21.00'e kadar açık. => Mağaza yirmi bire kadar açık.
      Saat 9.15. => Saat dokuz on beş.
      Çalışma saatleri 09.00-18.00. => Çalışma saatleri dokuz ila on sekiz.
      Film 20:45'te başlıyor. => Film yirmi kırk beşte başlıyor.
      Sabah 8.30 uygun mu? => Sabah sekiz otuz uygun mu?
      Zamanlayıcı 1h 20m sürecek. => Zamanlayıcı bir saat yirmi dakika sürecek.
      Saat 23:59:30 oldu. => Saat yirmi üç elli dokuz, otuz saniye oldu.
    `),
  );
});

describe("money", () => {
  reads(
    "text",
    "tr-TR",
    rows(`
      Bakiyeniz 1.250,75 TL. => Bakiyeniz bin iki yüz elli lira yetmiş beş kuruş.
      Kartınızdan ₺89,90 çekildi. => Kartınızdan seksen dokuz lira doksan kuruş çekildi.
      Borcunuz 0,50 TL. => Borcunuz elli kuruş.
      Bilet $45. => Bilet kırk beş dolar.
      Oda 120 €. => Oda yüz yirmi avro.
      Bütçe 2,5 milyar TL. => Bütçe iki virgül beş milyar lira.
      Bakiye -300 TL. => Bakiye eksi üç yüz lira.
      Abonelik 59 TL/ay. => Abonelik elli dokuz lira aylık.
      Fiyatlar 100-200 TL. => Fiyatlar yüz ila iki yüz lira.
      Faiz %3,75. => Faiz yüzde üç virgül yetmiş beş.
      İndirim %10-15 olacak. => İndirim yüzde on ila on beş olacak.
    `),
  );
});

describe("measures", () => {
  reads(
    "text",
    "tr-TR",
    rows(`
      Hava 23 °C. => Hava yirmi üç derece.
      Gece -4 °C olacak. => Gece eksi dört derece olacak.
      Hız sınırı 50 km/sa. => Hız sınırı saatte elli kilometre.
      Daire 95 m². => Daire doksan beş metrekare.
      200 gr un ekleyin. => iki yüz gram un ekleyin.
      1/2 bardak süt koyun. => yarım bardak süt koyun.
      2 1/2 saat sürer. => iki buçuk saat sürer.
      Kalan süre 12 dk. => Kalan süre on iki dakika.
      1,5 lt su için. => bir virgül beş litre su için.
      Rüzgar 10-20 km/h. => Rüzgar saatte on ila yirmi kilometre.
      Tansiyon 120/80. => Tansiyon yüz yirmi bölü seksen.
      Ekran 1920x1080. => Ekran bin dokuz yüz yirmi çarpı bin seksen.
    `),
  );
});

describe("numbers", () => {
  reads(
    "text",
    "tr-TR",
    rows(`
      3 yeni mesajınız var. => üç yeni mesajınız var.
      101 kişi katıldı. => yüz bir kişi katıldı.
      1.001 gece sürdü. => bin bir gece sürdü.
      Nüfus 85.300.000. => Nüfus seksen beş milyon üç yüz bin.
      Ortalama 3,05. => Ortalama üç virgül sıfır beş.
      2-3 gün içinde gelir. => iki ila üç gün içinde gelir.
      12 * 4 = 48. => on iki çarpı dört eşittir kırk sekiz.
      20 - 8 = 12. => yirmi eksi sekiz eşittir on iki.
      Puanı 4,5/5. => Puanı beş üzerinden dört virgül beş.
    `),
  );
});

describe("codes and telephone numbers", () => {
  reads(
    "text",
    "tr-TR",
    rows(`
      Doğrulama kodunuz 039184. => Doğrulama kodunuz sıfır üç dokuz bir sekiz dört.
      Şifreniz: 7741. => Şifreniz: yedi yedi dört bir.
      Sipariş numaranız 5582014. => Sipariş numaranız beş beş sekiz iki sıfır bir dört.
      Sonu 4417 olan kartı kullanın. => Sonu dört dört bir yedi olan kartı kullanın.
      Bizi 0212 555 10 20 numarasından arayın. => Bizi sıfır iki yüz on iki, beş yüz elli beş, on, yirmi numarasından arayın.
      Cep: +90 505 123 45 06. => Cep: artı doksan, beş yüz beş, yüz yirmi üç, kırk beş, sıfır altı.
      Acil durumda 112'yi arayın. => Acil durumda yüz on ikiyi arayın.
      Devam etmek için # tuşuna basın. => Devam etmek için kare tuşuna basın.
      Sürüm 3.2.1 hazır. => Sürüm üç nokta iki nokta bir hazır.
      Koltuk 14A. => Koltuk on dört A.
    `),
  );
});

describe("short forms", () => {
  reads(
    "text",
    "tr-TR",
    rows(`
      Dr. Kaya sizi bekliyor. => Doktor Kaya sizi bekliyor.
      Prof. Dr. Demir konuşacak. => Profesör Doktor Demir konuşacak.
      Adres Gül Sok. No 8. => Adres Gül Sokağı numara sekiz.
      Elma, armut vb. alın. => Elma, armut ve benzeri alın.
      KDV dahildir. => K D V dahildir.
      Bkz. s. 12. => Bakınız sayfa on iki.
    `),
  );
});

describe("traps", () => {
  reads(
    "text",
    "tr-TR",
    rows(`
      Ara beni.
      Ali'nin evi İzmir'de.
      NATO toplantısı bitti.
      Bu çok GÜZEL oldu.
    `),
  );
});
