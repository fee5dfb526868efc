// The classes of unmarked text that prompts seldom hold, and the regions' conventions. Model-labelled.
import { describe } from "vitest";
import { reads } from "../../support/readings.js";

describe("years, decades and eras", () => {
  reads("text", "en-US", [
    ["In 2024, 1200 people came.", "In twenty twenty four, one thousand two hundred people came."],
    ["Every year 250,000 birds pass.", "Every year two hundred fifty thousand birds pass."],
    ["She won the 2018 elections.", "She won the twenty eighteen elections."],
    ["It was the 1998 MLS season.", "It was the nineteen ninety eight M L S season."],
    ["It stood from 1500 to 1742.", "It stood from fifteen hundred to seventeen forty two."],
    ["It rises from 1800 to 2500 feet.", "It rises from one thousand eight hundred to two thousand five hundred feet."],
    ["It is 2031.", "It is twenty thirty one."],
    ["1234", "one thousand two hundred thirty four"],
    ["The war of 1914–18 ended.", "The war of nineteen fourteen to eighteen ended."],
    ["We met in June of 1971.", "We met in June of nineteen seventy one."],
    ["Rome began in 753 BC.", "Rome began in seven fifty three B C."],
    ["It was built c. 1210.", "It was built circa twelve ten."],
    ["She is in her 40s.", "She is in her forties."],
    ["I like the 1900s and the 2000s.", "I like the nineteen hundreds and the two thousands."],
    ["We saw 100s of them.", "We saw hundreds of them."],
    ["He is in the class of '99.", "He is in the class of ninety nine."],
  ]);
});

describe("dates and times", () => {
  reads("text", "en-US", [
    ["It is 6 July 1999.", "It is the sixth of July nineteen ninety nine."],
    ["It is on the 1st of May.", "It is on the first of May."],
    ["Option 2 may be best.", "Option two may be best."],
    ["In March 20 people left.", "In March twenty people left."],
    ["It runs Jan–Mar.", "It runs January to March."],
    ["We left on the 22d of May.", "We left on the twenty second of May."],
    ["Cut it by 1/2.", "Cut it by one half."],
    ["Saved 2024-03-05T14:30:00Z.", "Saved March fifth twenty twenty four at fourteen thirty U T C."],
    ["Come at 12:00 noon.", "Come at twelve noon."],
    ["Read John 3:16.", "Read John three, sixteen."],
    ["Mix at a ratio of 1:10.", "Mix at a ratio of one to ten."],
    ["She finished in 2:03:59.", "She finished in two hours three minutes and fifty nine seconds."],
  ]);
});

describe("Roman numerals", () => {
  reads("text", "en-US", [
    ["Read Chapter XIV.", "Read Chapter fourteen."],
    ["Part I explains it.", "Part one explains it."],
    ["World War I was long.", "World War one was long."],
    ["Henry VIII had six wives.", "Henry the eighth had six wives."],
    ["King Charles I was tried.", "King Charles the first was tried."],
    ["Louis XV. was there.", "Louis the fifteenth was there."],
    ["Meet John Smith III.", "Meet John Smith the third."],
    ["Watch Super Bowl LVIII.", "Watch Super Bowl fifty eight."],
    ["It is of the XIXth century.", "It is of the nineteenth century."],
    ["It was made in MCMXCIV.", "It was made in nineteen ninety four."],
    ["It is a Phase I/II trial.", "It is a Phase one, two trial."],
    ["He served in WWII.", "He served in World War Two."],
    ["I wear size XL.", "I wear size X L."],
  ]);
});

describe("arithmetic and symbols", () => {
  reads("text", "en-US", [
    ["10 - 3 = 7", "ten minus three equals seven"],
    ["10/2=5", "ten divided by two equals five"],
    ["What is 6 x 7?", "What is six times seven?"],
    ["x² + 2^10", "x squared plus two to the tenth power"],
    ["6.02e23", "six point zero two times ten to the power of twenty three"],
    ["a >= 5", "a is greater than or equal to five"],
    ["It takes ~5 min.", "It takes about five minutes."],
    ["We won 3-1.", "We won three to one."],
    ["We have 5m users.", "We have five million users."],
    ["Join the 5K run.", "Join the five K run."],
    ["π is near 3.14.", "pi is near three point one four."],
    ["Your order # is shown as ###.", "Your order number is shown as hash hash hash."],
    ["See § 12.", "See section twelve."],
    ["Ask <ann@example.com> now.", "Ask ann at example dot com now."],
    ['He said "I am 25" twice.', 'He said "I am twenty five" twice.'],
    ["I have 2 in my bag.", "I have two in my bag."],
    ["See Fig. 3 on p. 45.", "See figure three on page forty five."],
    ["It is in Richmond, Va. now.", "It is in Richmond, Virginia now."],
    ["See RFC 1034.", "See R F C ten thirty four."],
    ["The UK 1707 union held.", "The U K seventeen oh seven union held."],
    ["We expect 707-900 guests.", "We expect seven hundred seven to nine hundred guests."],
    ["Play the MP3s.", "Play the M P threes."],
  ]);
});

describe("Britain", () => {
  reads("text", "en-GB", [
    ["There are 1,001 or 123 left.", "There are one thousand and one or one hundred and twenty three left."],
    ["It opened in 2005.", "It opened in two thousand and five."],
    ["It is due on 5/3.", "It is due on the fifth of March."],
    ["Pay £1.05 or 50p.", "Pay one pound and five pence or fifty pence."],
    ["That is US$5.", "That is five U S dollars."],
    ["Walk 5 km with 2 l.", "Walk five kilometres with two litres."],
    ["He weighs 11 st 4 lb.", "He weighs eleven stone four pounds."],
    ["The train leaves at 7.45.", "The train leaves at seven forty five."],
    ["It costs 7.45.", "It costs seven point four five."],
    ["Ring 020 7946 0958.", "Ring zero two zero, seven nine four six, zero nine five eight."],
    ["Your sort code is 12-34-56.", "Your sort code is one two, three four, five six."],
    ["Write to SW1A 1AA.", "Write to S W one A one A A."],
    ["Leeds won 2-0.", "Leeds won two nil."],
    ["Press #.", "Press hash."],
  ]);
});

describe("Canada", () => {
  reads("text", "en-CA", [
    ["Pay CAD 105 or USD 5.", "Pay one hundred five dollars or five U S dollars."],
    ["Drive 10 km on 2024-03-05.", "Drive ten kilometres on March fifth twenty twenty four."],
    ["Write to Toronto, ON M5V 3L9.", "Write to Toronto, Ontario M five V three L nine."],
  ]);
});

describe("Australia", () => {
  reads("text", "en-AU", [
    [
      "Pay $105.50 or 50c by 1/2/2025.",
      "Pay one hundred and five dollars and fifty cents or fifty cents by the first of February twenty twenty five.",
    ],
    ["Call 1300 975 707.", "Call one three zero zero, nine seven five, seven zero seven."],
    ["Write to Perth WA 6000.", "Write to Perth Western Australia six zero zero zero."],
  ]);
});

describe("India", () => {
  reads("text", "en-IN", [
    ["We credited Rs. 1,50,000.", "We credited one lakh fifty thousand rupees."],
    ["Pay Rs 500/- now.", "Pay five hundred rupees now."],
    ["It costs ₹2.5 Cr.", "It costs two point five crore rupees."],
    ["Pay ₹10.50.", "Pay ten rupees and fifty paise."],
    [
      "It has 12,34,56,789 users.",
      "It has twelve crore thirty four lakh fifty six thousand seven hundred and eighty nine users.",
    ],
    ["They paid $1,000,000.", "They paid one million dollars."],
    ["We debited A/c XX1234.", "We debited account ending in one two three four."],
    ["Save 98765 43210.", "Save nine eight seven six five, four three two one zero."],
  ]);
});

describe("New Zealand follows Britain", () => {
  reads("text", "en-NZ", [
    ["Pay NZD 101 on 2/3/2025.", "Pay one hundred and one dollars on the second of March twenty twenty five."],
  ]);
});

describe("Pakistan follows India", () => {
  reads("text", "en-PK", [["Pay PKR 200000.", "Pay two lakh rupees."]]);
});

describe("the Philippines follow the United States", () => {
  reads("text", "en-PH", [
    ["Walk 101 m on 2/3/2025.", "Walk one hundred one meters on February third twenty twenty five."],
  ]);
});

describe("amounts that are easily misread", () => {
  reads("text", "en-US", [
    ["from $1.5 to $2 million", "from one point five to two million dollars"],
    ["between €5 and €10bn", "between five and ten billion euros"],
    ["$5 to 10 million a year", "five to ten million dollars a year"],
    ["from $500 to $1 million", "from five hundred dollars to one million dollars"],
    ["pay $5 to 10 million people", "pay five dollars to ten million people"],
    [
      "$2\u202f500 and 12\u00a0345 km",
      "two thousand five hundred dollars and twelve thousand three hundred forty five kilometers",
    ],
    ["Take 2 500 mg tablets", "Take two, five hundred milligram tablets"],
    ["in $20 bills", "in twenty dollar bills"],
    ["1 234 567 items", "one million two hundred thirty four thousand five hundred sixty seven items"],
    ["555\u00a0123\u00a04567", "five five five, one two three, four five six seven"],
  ]);
});

describe("short forms that need their neighbours", () => {
  reads("text", "en-US", [
    ["Press 1 for sales, or # to repeat.", "Press one for sales, or pound to repeat."],
    ["$9/mo. for a year", "nine dollars per month for a year"],
    ["one tablet b.i.d. with food", "one tablet B I D with food"],
    ["a B.Sc. in physics", "a B S C in physics"],
    ["Nº 5 in ft Worth", "number five in Fort Worth"],
    ["Lt Col Jones met Col Smith", "Lieutenant Colonel Jones met Col Smith"],
    ["Elizabeth I was queen", "Elizabeth the first was queen"],
    "I told Elizabeth I was late",
    "Mar - sat down",
    ["open fri-sun", "open Friday to Sunday"],
    ["two F-16s", "two F-sixteens"],
    ["2008 Jan; the 49ers", "two thousand eight January; the forty niners"],
  ]);
});
