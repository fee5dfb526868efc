import { describe } from "vitest";
import { reads, rows } from "../../support/readings.js";

describe("signs", () => {
  reads(
    "text",
    "en-US",
    rows(`
      The balance is - $42.10 today. => The balance is minus forty two dollars and ten cents today.
      Balance: 310.00- => Balance: minus three hundred ten point zero zero
      Net income was ($1.2) million. => Net income was minus one point two million dollars.
      The result was ($64.00). => The result was minus sixty four dollars.
      The fee ($64) is due. => The fee (sixty four dollars) is due.
      Parking - $12 => Parking - twelve dollars
      It fell from -2°C to -9°C. => It fell from minus two degrees Celsius to minus nine degrees Celsius.
      Expect -5--2°C tonight. => Expect minus five to minus two degrees Celsius tonight.
      The exponent is 3e-5. => The exponent is three times ten to the power of minus five.
      So -x is positive. => So minus x is positive.
      The -x is a flag.
      It is ➖5 outside. => It is minus five outside.
    `),
  );
});

describe("values that would fuse", () => {
  reads(
    "text",
    "en-US",
    rows(`
      In 1999 4 stores closed. => In nineteen ninety nine, four stores closed.
      Take 30 10 mg tablets. => Take thirty, ten milligram tablets.
      We saw twenty 5-year-olds. => We saw twenty, five-year-olds.
      It lasted 5 million 20 years ago. => It lasted five million, twenty years ago.
      It has 2 million 500 thousand users. => It has two million five hundred thousand users.
      It costs $3 hundred million. => It costs three hundred million dollars.
      The train leaves at 17:00:40. => The train leaves at seventeen hundred hours and forty seconds.
    `),
  );
});

describe("arithmetic", () => {
  reads(
    "text",
    "en-US",
    rows(`
      $80 - $25 = $55 => eighty dollars minus twenty five dollars equals fifty five dollars
      12 eggs - 4 eggs = 8 eggs => twelve eggs minus four eggs equals eight eggs
      3 boxes x 6 pens = 18 pens => three boxes times six pens equals eighteen pens
      (9 + 3) / 4 = 3 => (nine plus three) divided by four equals three
      40 miles / 8 hours = 5 mph => forty miles divided by eight hours equals five miles per hour
      The area is length*width. => The area is length times width.
      What is 30 - 12? => What is thirty minus twelve?
      Add ½-1 cup. => Add one half to one cup.
      1 cup = 8-9 oz => one cup equals eight to nine ounces
      Allow 2 + 3-5 days. => Allow two plus three to five days.
      They won 3-1. => They won three to one.
      Monday - 5 + 3 = 8 => Monday - five plus three equals eight
    `),
  );
});

describe("algebra", () => {
  reads(
    "text",
    "en-US",
    rows(`
      Let 3n + 2 be odd. => Let three n plus two be odd.
      Then |y| < 4 holds. => Then the absolute value of y is less than four holds.
      The term a_k is small. => The term a sub k is small.
      Solve x^2 - 5x + 6 = 0. => Solve x squared minus five x plus six equals zero.
      Multiply by -1. => Multiply by minus one.
      So x % 3 = 1. => So x mod three equals one.
      P(A | B) = 0.2 => P of (A given B) equals zero point two
      x = [4, 5, 6] => x equals [four, five, six]
      It is \\frac{2}{3} of \\sqrt{16}. => It is two thirds of the square root of sixteen.
      Plan A - a good one.
      The e-mail is in my_notes. => The e-mail is in my underscore notes.
      Only 8 % of them came. => Only eight percent of them came.
    `),
  );
});

describe("identifiers", () => {
  reads(
    "text",
    "en-US",
    rows(`
      Your order #B71204 has shipped. => Your order number B seven one two zero four has shipped.
      Ticket 88213045 is closed. => Ticket eight eight two one three zero four five is closed.
      Use voucher 3049172. => Use voucher three zero four nine one seven two.
      The booking reference is MOTELA. => The booking reference is M O T E L A.
      Your user ID is sam_ito_7731. => Your user I D is sam underscore ito underscore seven seven three one.
      Your one-time code is 2048. => Your one-time code is two zero four eight.
      Orders 55120, 55121 and 55122 are ready. => Orders five five one two zero, five five one two one and five five one two two are ready.
      Follow #WinterDeals and #CES2027. => Follow hashtag WinterDeals and hashtag C E S two zero two seven.
      The plan starts in 2028. => The plan starts in twenty twenty eight.
      Your order 12 items are ready. => Your order twelve items are ready.
      The loan 250000 dollars was approved. => The loan two hundred fifty thousand dollars was approved.
      The reservation is CLOSED.
      The city has 8336817 residents. => The city has eight million three hundred thirty six thousand eight hundred seventeen residents.
    `),
  );
});

describe("one form with several meanings", () => {
  reads(
    "text",
    "en-US",
    rows(`
      Posted 15m ago. => Posted fifteen minutes ago.
      The pool is 15m long. => The pool is fifteen meters long.
      Retry in 45s. => Retry in forty five seconds.
      She is in her 40s. => She is in her forties.
      Updated 3d ago. => Updated three days ago.
      It ships in 2w. => It ships in two weeks.
      Skip to 0:30. => Skip to thirty seconds.
      She finished in 24:10. => She finished in twenty four minutes and ten seconds.
      We meet at 21:00. => We meet at twenty one hundred.
      Hold 8:30/mi. => Hold eight minutes and thirty seconds per mile.
      The probability is 3/20. => The probability is three twentieths.
      It is due 3/20. => It is due March twentieth.
      Only 9/250 patients had it. => Only nine out of two hundred fifty patients had it.
      In 0.4% (2/1987) it recurred. => In zero point four percent (two out of one thousand nine hundred eighty seven) it recurred.
      Take Route 9W north. => Take Route nine W north.
      It is a 9W bulb. => It is a nine watt bulb.
      Add 2 TB butter and 1 t salt. => Add two tablespoons butter and one teaspoon salt.
      The drive holds 2 TB. => The drive holds two terabytes.
      Stir in 2 c. flour. => Stir in two cups flour.
      Pressure fell to 984 mb. => Pressure fell to nine hundred eighty four millibars.
      Seas build 30 nm offshore. => Seas build thirty nautical miles offshore.
      Use a 650 nm laser. => Use a six hundred fifty nanometer laser.
      The high is 68F. => The high is sixty eight degrees Fahrenheit.
      You are in seat 23F. => You are in seat twenty three F.
      Open 9a-5p. => Open nine A M to five P M.
      See items 1a-3a. => See items one A-three A.
      Take it q8h. => Take it every eight hours.
      Start IV fluids. => Start I V fluids.
      Read Act IV. => Read Act four.
      They finished the season 11-5. => They finished the season eleven and five.
      Read Psalm 23:1-4. => Read Psalm twenty three, one to four.
      Meet John at 3:16. => Meet John at three sixteen.
      It is a $20 bill. => It is a twenty dollar bill.
      Add 2 14 oz cans. => Add two, fourteen ounce cans.
      We booked a 5* hotel. => We booked a five star hotel.
    `),
  );
});

describe("text as it is pasted", () => {
  reads(
    "text",
    "en-US",
    rows(`
      𝗙𝗿𝗲𝗲 𝘀𝗵𝗶𝗽𝗽𝗶𝗻𝗴 today. => Free shipping today.
      Give 60 mg/m 2 daily. => Give sixty milligrams per square meter daily.
      He ran 200 m 3 times. => He ran two hundred meters three times.
      Counts below 1.5 x 10 9/L matter. => Counts below one point five times ten to the ninth power per liter matter.
      It rose to 3*ULN. => It rose to three times U L N.
      The room is 9 meters². => The room is nine meters squared.
      Stop at Alder Terr opp the park. => Stop at Alder Terrace opposite the park.
      Slice it ½" thick. => Slice it half an inch thick.
    `),
  );
});
