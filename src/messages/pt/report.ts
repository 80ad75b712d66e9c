export const problem = {
  assignment: "Designação um a um de {sources, number} para {destinations, number}; o resto fica sem par",
  totals: "{size}; oferta {supply, number} {relation} demanda {demand, number}",
  route: "{from} → {to}",
  outside: "Fora da rede",
  keeps: "{name} fica com {amount, number} em estoque.",
  goesShort: "{name} deixa de receber {amount, number}.",
  unassigned: "{name} fica sem par.",

  withMinimums: "{need, number}, contando {minimums, number} dos mínimos das rotas",
  unmetDemand: {
    minimums:
      "Os mínimos das rotas que saem de {sources, list} somam {need}, e a oferta ali é de apenas {available, number}. Reduza um mínimo ou aumente a oferta.",
    capacities:
      "{destinations, list} {destinations, plural, =1 {precisa} other {precisam}} de {need}, e o máximo que pode chegar lá é {available, number}. Aumente uma capacidade, abra uma rota ou reduza a demanda.",
    noRoute:
      "{destinations, list} {destinations, plural, =1 {precisa} other {precisam}} de {need}, e não há rota aberta até lá. Abra uma rota ou reduza a demanda.",
    fewRoutes:
      "{destinations, list} {destinations, plural, =1 {precisa} other {precisam}} de {need}, e {sources, plural, =1 {a única origem que chega} other {as únicas origens que chegam}} lá ({sources, list}) {sources, plural, =1 {tem} other {têm}} {available, number}. Abra outra rota ou reduza a demanda.",
  },
  strandedSupply: {
    minimums:
      "Os mínimos das rotas que chegam a {destinations, list} somam {need}, e a demanda ali é de apenas {available, number}. Reduza um mínimo ou aumente a demanda.",
    capacities:
      "{sources, list} {sources, plural, =1 {deve} other {devem}} enviar {need}, e o máximo que pode sair de lá é {available, number}. Aumente uma capacidade, abra uma rota ou reduza a oferta.",
    noRoute:
      "{sources, list} {sources, plural, =1 {deve} other {devem}} enviar {need}, e não há rota aberta saindo de lá. Abra uma rota ou reduza a oferta.",
    fewRoutes:
      "{sources, list} {sources, plural, =1 {deve enviar {need} e só alcança} other {devem enviar {need} e só alcançam}} {destinations, list}, que {destinations, plural, =1 {recebe} other {recebem}} {available, number}. Abra outra rota ou reduza a oferta.",
  },
  starved:
    "É preciso enviar pelo menos {need, number} de {places, list}, e lá pode haver no máximo {available, number}. Reduza um mínimo ou deixe entrar mais.",
  flooded:
    "É preciso levar pelo menos {need, number} a {places, list}, e o máximo que pode ficar lá ou seguir adiante é {available, number}. Reduza um mínimo ou deixe sair mais.",
  unbounded:
    "Não existe plano ótimo: enviar cada vez mais por um ciclo de rotas, ou entre locais sem limite, sempre melhora o total. Confira os sinais dos custos ou dê uma capacidade a essas rotas.",
  impossibleRoute: {
    capacity:
      "A rota de {from} para {to} tem mínimo de {need, number} e capacidade de apenas {available, number}. Altere um dos dois.",
    closed: "A rota de {from} para {to} tem mínimo de {need, number}, mas está fechada. Abra-a ou apague o mínimo.",
  },
};

export const report = {
  sheet: "Plano de transporte",
  exampleSheet: "Exemplo",
  blankSheet: "Tabela de transporte",
  blank: {
    corner: "Custo unitário",
    source: "Origem {number, number}",
    destination: "Destino {number, number}",
    prices: "Em cada célula amarela, digite o custo de enviar uma unidade por essa rota, ou x se a rota não existe.",
    amounts: "Nas células azuis, digite quanto cada origem tem e de quanto cada destino precisa.",
    names: "Você pode trocar os nomes numerados pelos seus.",
  },

  title: "Plano de transporte",
  total: "{sense, select, max {Lucro total} other {Custo total}}",
  fixedPart: "O total inclui uma parcela de {amount, number} que não depende do plano.",
  fixed: "Parte fixa do total",
  check: "Verificação",
  proven: "ótimo comprovado",
  whenWritten: "{claim} ao ser gravado",
  changed: "os dados mudaram: otimize de novo",
  onlyShipped: "O total cobre apenas o que é enviado. Não o compare com o de um plano que atende toda a demanda.",
  unused: "Não usado: {labels, list}.",

  sources: "Uso de cada origem",
  fullness: "Esgotadas: {full, number}. Usadas em parte: {partly, number}. Não usadas: {idle, number}.",
  others: "mais {count, number}",
  used: "Uso",
  met: "Atendido",
  notPrinted: "O restante desta planilha não é impresso.",

  plan: "Quantidades a enviar",
  shipped: "Enviado",
  supply: "Oferta",
  kept: "Sobra",
  received: "Recebido",
  demand: "Demanda",
  short: "Falta",
  unassigned: "Sem par",

  criterion: "Critério de otimalidade Sij",
  legend: "Sij = valor unitário − U − V: o que uma unidade a mais na rota acrescenta ao total.",
  criterionRule: "Quando nenhum é {sense, select, max {maior} other {menor}} que 0, nenhum plano é melhor.",
  limitedCriterionRule:
    "Sij só pode ser {sense, select, max {maior} other {menor}} que 0 em uma rota cheia, e {sense, select, max {menor} other {maior}} que 0 em uma rota no mínimo.",
  closedMark: "Um {mark} indica uma rota fechada.",

  shipments: "Envios",
  nothingShipped: "Não há nada a enviar.",
  from: "Origem",
  to: "Destino",
  amount: "Quantidade",
  price: "Valor unitário",
  value: "{sense, select, max {Lucro} other {Custo}}",

  routes: "Rotas",
  minimum: "Mínimo",
  capacity: "Capacidade",
  routeCriterion: "Sij",
  fromNumber: "Nº da origem",
  toNumber: "Nº do destino",
  places: "Locais",
  place: "Local",
  placeNumber: "Nº",
  sent: "Enviado",
  least: "Saldo mínimo",
  most: "Saldo máximo",
  potential: "Multiplicador",
  routeLegend:
    "Sij = valor unitário + multiplicador da origem − multiplicador do destino: o que uma unidade a mais na rota acrescenta ao total.",
  placeLegend:
    "O que um local envia, menos o que recebe, deve ficar entre seu saldo mínimo e seu saldo máximo. As fórmulas encontram cada local pelo número.",

  prices: "Custos",
  capacities: "Capacidades das rotas",
  minimums: "Mínimos das rotas",
  live: "Os totais, Sij e a verificação acompanham a sua tabela enquanto você a edita. As quantidades a enviar só mudam quando você otimiza de novo.",
  pinned:
    "Estes custos exigem mais dígitos do que uma planilha guarda, por isso Sij e os multiplicadores foram calculados com exatidão e gravados como valores. A verificação pede que você otimize de novo quando algum custo muda.",
  brief:
    "Com mais de {routes, number} rotas, só as usadas são listadas. Para ver todas as rotas e seus Sij, clique em “Gravar o relatório completo” no painel.",
  manyValues:
    "Com mais de {routes, number} rotas, este relatório contém valores e não acompanha a sua tabela. Otimize de novo após uma alteração.",
  values: "Este relatório contém valores e não acompanha os seus dados. Otimize de novo após uma alteração.",
  linked:
    "Os valores unitários dos envios acompanham as suas células, e o total acompanha esses valores. O resto é fixo, por isso otimize de novo após uma alteração.",
};

export const questions = {
  unique: "Este é o único plano ótimo.",
  tied: "Este não é o único plano ótimo: pelo menos outro tem exatamente o mesmo {sense, select, max {lucro} other {custo}} total.",
  range: {
    closed: "A rota {name} está fechada.",
    unused: "A rota {name} não é usada, com valor unitário de {price}.",
    neverWorthUsing: "Nenhum valor a faria entrar no plano.",
    worthOpening: "Compensaria abri-la {sense, select, max {acima} other {abaixo}} de {price}.",
    worthUsing: "Passa a compensar {sense, select, max {acima} other {abaixo}} de {price}.",
    carries: "A rota {name} leva {amount, number}, com valor unitário de {price}.",
    onePrice: "Este plano só é ótimo com esse valor.",
    anyPrice: "Este plano continua ótimo com qualquer valor.",
    from: "Este plano continua ótimo com qualquer valor a partir de {low}.",
    upTo: "Este plano continua ótimo com qualquer valor até {high}.",
    between: "Este plano continua ótimo com qualquer valor de {low} até {high}.",
  },
  effect: {
    none: "não altera o {sense, select, max {lucro} other {custo}} total",
    raises: "aumenta o {sense, select, max {lucro} other {custo}} total em {change, number}",
    lowers: "reduz o {sense, select, max {lucro} other {custo}} total em {change, number}",
    andUnmet: "{effect} e deixa {unmet, select, more {mais} other {menos}} demanda sem atender",
  },
  stretch: {
    unlimited: ", sem limite",
    atLeast: ", por pelo menos {units, plural, one {# unidade} other {# unidades}}",
    upTo: ", por até {units, plural, one {# unidade} other {# unidades}}",
  },
  marginal: {
    more: "Cada unidade a mais de {kind, select, supply {oferta} other {demanda}} em {name} {effect}{stretch}.",
    noMore: "Com mais {kind, select, supply {oferta} other {demanda}} em {name}, não haveria plano.",
    less: "Cada unidade a menos {likeness, select, same {tem o mesmo efeito} opposite {tem o efeito oposto} other {{effect}}}{stretch}.",
    noLess: "Com menos, não haveria plano.",
  },
  worth: {
    heading: {
      supply: "Oferta: variação do {sense, select, max {lucro} other {custo}} total por unidade",
      demand: "Demanda: variação do {sense, select, max {lucro} other {custo}} total por unidade",
    },
    cause: {
      supply: {
        smaller:
          "A oferta é menor que a demanda. Com uma unidade a menos, envia-se menos e mais demanda fica sem atender, por isso um custo menor não é economia.",
        equal:
          "A oferta é igual à demanda. Uma unidade a mais só pode substituir a de outra origem. Com uma a menos, envia-se menos e parte da demanda fica sem atender, por isso um custo menor não é economia.",
        larger: "Há oferta de sobra, por isso a quantidade enviada continua a mesma. Só mudam as origens.",
      },
      demand: {
        smaller: "Há oferta de sobra, por isso a quantidade enviada acompanha a demanda.",
        equal:
          "A oferta é igual à demanda. Com uma unidade a mais, não há o que enviar, e uma unidade de demanda fica sem atender aqui ou em outro destino. Com uma a menos, envia-se menos.",
        larger:
          "A oferta é menor que a demanda, por isso a quantidade enviada continua a mesma. Só muda quem deixa de receber.",
      },
    },
    more: "Uma a mais",
    less: "Uma a menos",
    shipsMore: "Uma a mais (envia mais)",
    shipsLess: "Uma a menos (envia menos)",
    units: "Por quantas unidades",
    forUnits: "por {units, plural, one {# unidade} other {# unidades}}",
    unmet: "{units} ({unmet, select, more {falta mais} other {falta menos}})",
    atLeast: "pelo menos {units, number}",
    impossible: "inviável",
  },
  bargain: "Enviar mais custaria menos: cada unidade a mais que {from} oferece e {to} recebe {effect}{stretch}.",
  oneAtATime:
    "Este problema é grande demais para listar todas as faixas de custo, por isso elas são calculadas uma rota de cada vez.",
  oneChange:
    "Cada número vale para uma alteração de cada vez. Quando a oferta e a demanda diferem, é enviado o menor dos dois totais.",
  oneChangeInNetwork: "Cada número vale para uma alteração de cada vez. É atendida toda a demanda possível.",
  heldFixed: "Isso mantém {held, list} como neste plano. Ao resolver de novo, mudar isso pode dar um resultado melhor.",
  uniqueIfHeld: "Nenhum outro plano que mantenha {held, list} é igualmente bom. Um que mude isso pode ser.",
  held: {
    sites: "as instalações abertas",
    singleSource: "a origem de cada destino",
    fixedCosts: "as rotas cujo custo fixo é pago",
    minimumLoads: "as rotas que levam sua carga mínima",
    trucks: "o número de caminhões",
    quickest: "o maior tempo",
    shares: "a parte de cada produto em um limite esgotado",
    sizes: "os tamanhos das instalações",
  },
  unanswered: {
    feasible: "Isso só é calculado para um plano que se sabe ser o melhor, e a busca terminou antes disso.",
    optimal:
      "Isso não é calculado quando as rotas têm um consumo, ou quando os números têm grandezas muito diferentes.",
  },
  oneChangeInModel: "Cada valor vale para uma mudança de cada vez, com as restrições do próprio modelo.",
  noMarginals:
    "Este modelo impõe seus próprios limites aos locais, por isso o valor de uma unidade a mais não é calculado.",

  asWritten: "Estas respostas são valores, válidos quando a planilha foi gravada. Otimize de novo após uma alteração.",
  tiesHeading: "Este é o único plano ótimo?",
  rangesHeading: "Quanto um custo pode variar?",
  rangesLegend:
    "Este plano continua ótimo enquanto o valor unitário de uma só rota varia entre o menor e o maior, inclusive.",
  marginalsHeading: "Quanto vale uma unidade a mais?",
  lowest: "Menor valor",
  highest: "Maior valor",
  noLimit: "sem limite",
  closed: "fechada",

  partialSheet: "Plano parcial",
  partialTitle: "Plano parcial: não é um plano completo",
  partial:
    "Este não é um plano completo: as rotas só levam {shipped, number} de {wanted, plural, one {# unidade} other {# unidades}} a enviar. A melhor forma de enviar essa quantidade tem {sense, select, max {lucro} other {custo}} total de {sum, number}.",
  partialWithinLimits:
    "Este não é um plano completo: ele envia {shipped, plural, one {# unidade} other {# unidades}} e desconsidera os limites que o modelo impõe aos locais. Seu {sense, select, max {lucro} other {custo}} total é {sum, number}.",
  noPlanTitle: "Sem plano",

  flowsHeading: "Fluxos",
};
