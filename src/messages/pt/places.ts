export const placeNotices = {
  history:
    "A demanda é “{header}” ({cell}), somada por cliente{every, select, none {} all { em um só período} day { por dia} week { por semana} other { por mês}}.{rivals, plural, =0 {} other { Para contar {rivals, list} no lugar, dê a essa coluna a função Demanda.}}{counted, plural, =0 {} other { Contam as linhas com {counted, list}.}}{dropped, plural, =0 {} other { {droppedRows, plural, one {Fica de fora # linha} other {Ficam de fora # linhas}} com {dropped, list}.}}{returns, plural, =0 {} one { # devolução é descontada.} other { # devoluções são descontadas.}}{isToday, select, true { As linhas também são o plano atual.} other {}}{paid, plural, =0 {} other { As rotas que elas usaram têm o preço tirado de {paid, list}.}}",
  undatedRow:
    "{cell} não tem data, então a linha não cai em nenhum período. Digite uma ou reúna as linhas em um só período.",
  idleSources:
    "Nenhuma remessa saiu de {names, list} ({cell}), então nenhuma rota de lá tem preço. Confira a grafia ou peça para estimar as rotas não usadas.",
  noPoints:
    "Nada indica onde ficam os locais. Dê a cada um uma cidade com o país, ou uma latitude e uma longitude, ou liste as rotas com seus preços.",
  noGazetteer:
    "Não foi possível carregar a lista de cidades. Confira a conexão e tente de novo, ou dê coordenadas aos locais.",
  unclearTowns:
    "“{name}” ({cell}) {offered, plural, =0 {não é uma cidade conhecida} other {não está claro. O que mais se parece: {names, list}}}.{more, plural, =0 {} one { Há mais # cidade incerta.} other { Há mais # cidades incertas.}} Indique o estado e o país, o nome em inglês, uma cidade maior por perto ou coordenadas.",
  townsInCountry: "O país das cidades não foi indicado, então vale este: {names, list}.",
  roadFactor:
    "As distâncias que faltam são linhas retas vezes {factor, number}, o fator de estrada usual {lanes, plural, one {na # rota que a tem} other {nas # rotas que a têm}}.",
  needlessRoadFactor: "Foi dado um fator de estrada, mas nenhuma distância vem de uma linha reta. Remova-o.",
  noFit:
    "Só é possível estimar preços com {least, number} ou mais rotas cujo preço suba com a distância. Dê distâncias às rotas ou cidades aos locais, ou uma tarifa por km.",
  newSitesWithRules:
    "Nesta rede não é possível posicionar novas instalações, pois suas rotas não teriam caminhões, tarifas, prazos, receitas ou lucros como as outras. Liste instalações candidatas com suas rotas.",
};

export const places = {
  roadFactor: "Fator de estrada",
  badRoadFactor: "Digite um número de 1 a 3, como 1,25.",
  estimate: "Estimar o preço das rotas não usadas",
  newSites: "Novas instalações",
  badNewSites: "Digite um número inteiro de 1 a {most, number}.",
  newCapacity: "Capacidade de cada uma",
  badNewCapacity: "Digite um número maior que 0.",
  curve: "Testar de 1 a 10 novas instalações",
  every: "As datas formam",
  spans: {
    all: "Um só período",
    month: "Meses",
    week: "Semanas",
    day: "Dias",
  },
  towns: "Cidades: {found, number} de {all, number} achadas",
  howToCorrect: "Para corrigir uma, digite uma cidade com estado e país, ou coordenadas como -23.55, -46.63.",
  seek: "Procurar",
  moreTowns: "Outras {count, number} não aparecem.",
  which: "Qual?",
  notFound: "Não encontrada",
  writeCoordinates: "Escrever as coordenadas ao lado das listas",
  credit: "As cidades são do GeoNames, sob a licença CC BY 4.0.",
  placed: "{count, plural, one {A nova instalação fica} other {As # novas instalações ficam}} perto de {names, list}.",
  noOpeningCost: "O total não inclui o custo de abri-las.",
  byDistance: "Sem tarifa, o total é a soma das quantidades vezes as distâncias.",
  nearest: "Cidade mais próxima",
  sends: "Envia",
  estimated: "Preço estimado",
  fit: "Uma rota sem preço é estimada em {base, number} por unidade, mais {rate, number} a cada {distance}. Essa reta explica {explained} da variação dos {lanes, number} preços conhecidos. Remessas com preço estimado: {count, number}, {share} da quantidade.",
  against: "Hoje e o plano",
  sitesInUse: "Instalações em uso",
  delivered: "Entregue",
  since: {
    total:
      "{isSame, select, true {O total é o mesmo do último resultado.} other {O último resultado foi {before}{change, select, none {} other {, então a mudança é de {change}}}.}}",
    delivered: "As entregas passaram de {before, number} para {now, number}.",
    opened: "Agora em uso: {names, list}.",
    closed: "Fora de uso: {names, list}.",
    gained: "Novos clientes: {names, list}.",
    lost: "Não mais atendidos: {names, list}.",
    moved: "Atendidos por outra instalação: {names, list}.",
    others: "mais {count, number}",
  },
};
