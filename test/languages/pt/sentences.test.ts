import { describe } from "vitest";
import { reads, rows } from "../../support/readings.js";
import { splits } from "../romance/support.js";

describe("agreement", () => {
  reads(
    "text",
    "pt-BR",
    rows(`
      Você tem 1 mensagem nova. => Você tem uma mensagem nova.
      Você tem 2 chamadas perdidas. => Você tem duas chamadas perdidas.
      Faltam 2 dias. => Faltam dois dias.
      Há 200 pessoas na fila. => Há duzentas pessoas na fila.
      Tentou 21 vezes. => Tentou vinte e uma vezes.
      Você tem 2 opções e 2 cartões. => Você tem duas opções e dois cartões.
      Reservou 2 noites. => Reservou duas noites.
      Achamos 2 problemas. => Achamos dois problemas.
      Abrimos 2 mil vagas. => Abrimos duas mil vagas.
      São 2 milhões de pessoas. => São dois milhões de pessoas.
      Vendemos 2.200 unidades. => Vendemos duas mil e duzentas unidades.
      Vendemos 1.234 livros. => Vendemos mil duzentos e trinta e quatro livros.
      Leva 1 ou 2 horas. => Leva uma ou duas horas.
      Cabem de 200 a 300 pessoas. => Cabem de duzentas a trezentas pessoas.
      Escolha 2 das cores. => Escolha duas das cores.
      Tem 2 viagens e 2 aviões. => Tem duas viagens e dois aviões.
      Digite 2 para continuar. => Digite dois para continuar.
      A linha 2 funciona hoje. => A linha dois funciona hoje.
      Vai de 0 a 1. => Vai de zero a um.
      Chegue às 2. => Chegue às duas.
    `),
  );
});

describe("banking", () => {
  reads(
    "text",
    "pt-BR",
    rows(`
      Seu saldo é de R$ 1.234,56. => Seu saldo é de mil duzentos e trinta e quatro reais e cinquenta e seis centavos.
      A tarifa é R$ 1,00. => A tarifa é um real.
      Rendeu R$ 0,01. => Rendeu um centavo.
      O prêmio é de R$ 2.000.000. => O prêmio é de dois milhões de reais.
      Lucrou R$ 2,5 mi. => Lucrou dois vírgula cinco milhões de reais.
      Investiu R$ 1,5 bilhão. => Investiu um vírgula cinco bilhão de reais.
      O limite é R$ 5 mil. => O limite é cinco mil reais.
      Recebeu US$ 200. => Recebeu duzentos dólares americanos.
      Enviou £ 202. => Enviou duzentas e duas libras.
      Pague em 10x de R$ 50. => Pague em dez vezes de cinquenta reais.
      Pague em 2x sem juros. => Pague em duas vezes sem juros.
      Custa R$ 29,90/mês. => Custa vinte e nove reais e noventa centavos por mês.
      Os juros são de 1,99% a.m. => Os juros são de um vírgula noventa e nove por cento ao mês.
      Rende 100% do CDI. => Rende cem por cento do C D I.
      Sua senha é 4821. => Sua senha é quatro oito dois um.
      Use o cartão final 1234. => Use o cartão final um dois três quatro.
      O CPF é 123.456.789-00. => O C P F é um dois três, quatro cinco seis, sete oito nove, zero zero.
      A fatura vence dia 10/05. => A fatura vence dia dez de maio.
      Esta é a parcela 2/12. => Esta é a parcela dois de doze.
      O saldo ficou em -R$ 20. => O saldo ficou em menos vinte reais.
    `),
  );
});

describe("delivery and travel", () => {
  reads(
    "text",
    "pt-BR",
    rows(`
      Seu pedido 98765 saiu. => Seu pedido nove oito sete seis cinco saiu.
      Chega em 3-5 dias. => Chega em três a cinco dias.
      Chega em 01/02/2025. => Chega em primeiro de fevereiro de dois mil e vinte e cinco.
      É feriado em 1º de maio. => É feriado em primeiro de maio.
      Saiu em 7 de setembro de 2022. => Saiu em sete de setembro de dois mil e vinte e dois.
      Volta em 3 dez. 2025. => Volta em três de dezembro de dois mil e vinte e cinco.
      O voo LA3456 sai às 14h30. => O voo L A três quatro cinco seis sai às catorze horas e trinta.
      Abrimos das 9h às 18h. => Abrimos das nove horas às dezoito horas.
      Fechamos às 22:00. => Fechamos às vinte e duas horas.
      Chega à 1h. => Chega à uma hora.
      Sai às 14.30. => Sai às catorze horas e trinta.
      Atendemos seg. a sex. => Atendemos segunda a sexta.
      A viagem dura 2h30. => A viagem dura duas horas e trinta minutos.
      Faltam 1h 5min. => Faltam uma hora e cinco minutos.
      Fica na Av. Paulista, nº 1000, apto. 21. => Fica na avenida Paulista, número mil, apartamento vinte e um.
      Fica na R. Augusta. => Fica na rua Augusta.
      O CEP é 01310-100. => O CEP é zero um três um zero, um zero zero.
      Suba ao 3º andar. => Suba ao terceiro andar.
      Pegue a 2ª saída. => Pegue a segunda saída.
      É a 21ª edição. => É a vigésima primeira edição.
      Vire em 200 m. => Vire em duzentos metros.
      Faltam 2 km. => Faltam dois quilômetros.
      A mala pesa 23 kg. => A mala pesa vinte e três quilogramas.
      Levou 2 t de carga. => Levou duas toneladas de carga.
    `),
  );
});

describe("health and weather", () => {
  reads(
    "text",
    "pt-BR",
    rows(`
      Tome 500 mg a cada 8 h. => Tome quinhentos miligramas a cada oito horas.
      Tome 1/2 comprimido. => Tome meio comprimido.
      Espere 1/2 hora. => Espere meia hora.
      Use 3/4 de xícara. => Use três quartos de xícara.
      Ocorre em 3/4 dos casos. => Ocorre em três quartos dos casos.
      Restam 5/12 do total. => Restam cinco doze avos do total.
      Use 200 g de farinha. => Use duzentos gramas de farinha.
      A pressão é 120/80. => A pressão é cento e vinte por oitenta.
      Máxima de 32°. => Máxima de trinta e dois graus.
      Mínima de -2 °C. => Mínima de menos dois graus Celsius.
      Ventos de 60 km/h. => Ventos de sessenta quilômetros por hora.
      Chuva de 10-20 mm. => Chuva de dez a vinte milímetros.
      O erro é de 0,025. => O erro é de zero vírgula zero dois cinco.
    `),
  );
});

describe("support", () => {
  reads(
    "text",
    "pt-BR",
    rows(`
      Ligue (11) 98765-4321. => Ligue um um, nove oito sete seis cinco, quatro três dois um.
      Ligue 0800 123 4567. => Ligue zero oitocentos, um dois três, quatro cinco seis sete.
      Ligue 3333-4444 ramal 12. => Ligue três três três três, quatro quatro quatro quatro, ramal um dois.
      Escreva para ana@exemplo.com.br. => Escreva para ana arroba exemplo ponto com ponto B R.
      Instale a versão 4.2. => Instale a versão quatro ponto dois.
      Restam 2 GB. => Restam dois gigabytes.
      O Dr. Silva e a Sra. Lima chegaram. => O doutor Silva e a senhora Lima chegaram.
      Veja a pág. 2. => Veja a página dois.
      Sabe que 2+2=4. => Sabe que dois mais dois igual a quatro.
      O time venceu por 2x1. => O time venceu por dois a um.
      Falam de D. Pedro II e D. Maria I. => Falam de dom Pedro segundo e dona Maria primeira.
      Estamos no século XXI. => Estamos no século vinte e um.
      É de 300 a.C. => É de trezentos antes de Cristo.
    `),
  );
});

describe("traps", () => {
  reads(
    "text",
    "pt-BR",
    rows(`
      Vi o mar ontem.
      Quero ter mais tempo.
      São dez da manhã.
      ATENÇÃO: NÃO ABRA A PORTA.
      A ONU aprovou o PIX.
      Fez um raio X.
      Ele tem o dom da palavra.
      Até março, então.
    `),
  );
});

describe("Portugal", () => {
  reads(
    "text",
    "pt-PT",
    rows(`
      Faltam 16 km. => Faltam dezasseis quilómetros.
      Custa 19,17 €. => Custa dezanove euros e dezassete cêntimos.
      A dívida é de 2 000 000 000 €. => A dívida é de dois mil milhões de euros.
      São 1 016 000 000 de pessoas. => São mil e dezasseis milhões de pessoas.
      Chega a 01/05/2024. => Chega a um de maio de dois mil e vinte e quatro.
      Ligue 912 345 678. => Ligue nove um dois, três quatro cinco, seis sete oito.
      Mora no 3.º esq. => Mora no terceiro esquerdo.
      Envie para 1000-001 Lisboa. => Envie para mil, zero zero um Lisboa.
      Custa 1,5 M€. => Custa um vírgula cinco milhões de euros.
    `),
  );
});

describe("sentence ends", () => {
  splits(
    "pt-BR",
    `
      O Sr. Silva mora na Av. Brasil. | Ele chega hoje.
      Leve pão, leite etc. | Depois volte.
      Veja o art. 5. | Obrigado.
      Reinou D. João V. | O filho também.
    `,
  );
});
