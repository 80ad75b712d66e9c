export const steps = {
  cell: "{source} → {destination}",
  dummy: "Fictício",

  starts: {
    min: {
      "north-west": {
        name: "Canto noroeste",
        text: "Comece pela célula superior esquerda e envie o máximo possível; depois siga para a direita ou para baixo. Quando uma linha e uma coluna se esgotam juntas, ponha um zero na célula à direita.",
      },
      "least-cost": {
        name: "Custo mínimo",
        text: "Preencha a célula mais barata cuja linha e cuja coluna ainda não se esgotaram. Em caso de empate, escolha a que pode enviar mais e, depois, a primeira na ordem de leitura (linha por linha, da esquerda para a direita).",
      },
      vogel: {
        name: "Método de Vogel",
        text: "A penalidade de uma linha ou coluna é a diferença entre suas duas células disponíveis mais baratas. Encontre a maior penalidade e preencha ali a célula mais barata. Em caso de empate, escolha a linha ou coluna com a célula mais barata e, depois, as linhas antes das colunas.",
      },
    },
    max: {
      "north-west": {
        name: "Canto noroeste",
        text: "Comece pela célula superior esquerda e envie o máximo possível; depois siga para a direita ou para baixo. Quando uma linha e uma coluna se esgotam juntas, ponha um zero na célula à direita.",
      },
      "least-cost": {
        name: "Lucro máximo",
        text: "Preencha a célula mais lucrativa cuja linha e cuja coluna ainda não se esgotaram. Em caso de empate, escolha a que pode enviar mais e, depois, a primeira na ordem de leitura (linha por linha, da esquerda para a direita).",
      },
      vogel: {
        name: "Método de Vogel",
        text: "A penalidade de uma linha ou coluna é a diferença entre suas duas células disponíveis mais lucrativas. Encontre a maior penalidade e preencha ali a célula mais lucrativa. Em caso de empate, escolha a linha ou coluna com a célula mais lucrativa e, depois, as linhas antes das colunas.",
      },
    },
  },
  rules: {
    min: {
      "dearest-first": {
        name: "Aliviar a rota mais cara",
        text: "Percorra as células básicas do maior custo ao menor. Na linha e na coluna de cada uma, procure células vazias mais baratas que possam receber unidades dela e tenham S menor que 0; entra a mais barata. Se não houver nenhuma, escolha o S mais negativo. Em caso de empate, escolha a primeira na ordem de leitura. Se várias células zerarem juntas, sai da base a mais cara.",
      },
      "most-negative": {
        name: "Escolher o S mais negativo",
        text: "Entra na base a célula vazia com o S mais negativo. Em caso de empate, escolha a primeira na ordem de leitura. Se várias células zerarem juntas, sai da base a mais cara.",
      },
    },
    max: {
      "dearest-first": {
        name: "Aliviar a menos lucrativa",
        text: "Percorra as células básicas do menor lucro ao maior. Na linha e na coluna de cada uma, procure células vazias mais lucrativas que possam receber unidades dela e tenham S maior que 0; entra a mais lucrativa. Se não houver nenhuma, escolha o S mais positivo. Em caso de empate, escolha a primeira na ordem de leitura. Se várias células zerarem juntas, sai da base a menos lucrativa.",
      },
      "most-negative": {
        name: "Escolher o S mais positivo",
        text: "Entra na base a célula vazia com o S mais positivo. Em caso de empate, escolha a primeira na ordem de leitura. Se várias células zerarem juntas, sai da base a menos lucrativa.",
      },
    },
  },

  dummyAdded: {
    source:
      "A demanda excede a oferta em {amount, number}, por isso é adicionada uma origem fictícia para o que não pode ser entregue. Seus custos são 0, e suas células são tratadas como as outras.",
    destination:
      "A oferta excede a demanda em {amount, number}, por isso é adicionado um destino fictício para o que sobra. Seus custos são 0, e suas células são tratadas como as outras.",
  },
  closedRoutes:
    "Uma rota que não pode ser usada recebe o {sense, select, max {lucro −M} other {custo M}}, em que M representa um número muito grande.",

  fillTitle: "Plano inicial: célula {step} de {of}",
  fillCorner: "{cell} é a célula disponível no canto noroeste, por isso recebe {amount, number}.",
  fillCheapest:
    "{cell} tem o {sense, select, max {maior lucro} other {menor custo}} ainda disponível, {price}, por isso recebe {amount, number}.",
  fillByPenalty:
    "A {side, select, row {linha} other {coluna}} {line} tem a maior penalidade, {penalty}, por isso sua célula disponível mais {sense, select, max {lucrativa} other {barata}}, {cell}, recebe {amount, number}.",
  fillLast: "Só {cell} continua disponível, por isso recebe {amount, number}.",
  fillZero: "{cell} recebe um zero, que não envia nada, mas conta como célula básica.",
  zeroOnPath: "Sua linha ou coluna se esgotou, e o zero mantém contínua a escada de células básicas.",
  zeroCompletes:
    "O plano é degenerado: tem menos células básicas do que o método exige, que são linhas + colunas − 1 = {needed}. Os zeros vão para as células mais {sense, select, max {lucrativas} other {baratas}} que não formam circuito com as básicas.",
  smaller: "mín(oferta restante {supply, number}; demanda restante {demand, number}) = {amount, number}.",
  cellTie:
    "Empate com {rivals, list}: {by, select, amount {vence a célula que pode enviar mais} other {entre as células que podem enviar mais, vence a primeira na ordem de leitura}}.",
  lineTie: {
    price:
      "Há penalidades iguais: vence a linha ou coluna com a célula mais {sense, select, max {lucrativa} other {barata}}.",
    order: "Há penalidades iguais, e suas melhores células também empatam: vence a primeira, linhas antes de colunas.",
  },
  penalties: "As penalidades das {side, select, row {linhas} other {colunas}} são {penalties}.",

  unwindTitle: "Seu plano: desfazer o circuito {loop}",
  unwind:
    "Estas células usadas formam um circuito, e o método exige um plano sem circuitos. Transfira {shift, number} ao longo dele, no sentido que não piora o plano.",
  becomes: "O {sense, select, max {lucro} other {custo}} passa a {cost}.",

  startTitle: "O plano inicial",
  started:
    "O plano inicial tem {cells, plural, one {# célula básica} other {# células básicas}} e {sense, select, max {lucro} other {custo}} de {cost}.",
  enoughCells:
    "Com m linhas e n colunas, o método exige m + n − 1 = {m} + {n} − 1 = {needed} células básicas (ocupadas), e este plano as tem.",
  criterionMeans:
    "Cada célula vazia tem um único circuito: um caminho fechado por linhas e colunas cujos outros vértices são todos células básicas. Some e subtraia alternadamente os {sense, select, max {lucros} other {custos}} dos vértices para obter S, a variação do {sense, select, max {lucro} other {custo}} por unidade enviada pela célula vazia. Um S {sense, select, max {maior} other {menor}} que 0 melhora o plano.",
  potentialsMean:
    "O método MODI associa um número u a cada linha e um número v a cada coluna, os multiplicadores. Com eles, cada célula vazia recebe seu S, a variação do {sense, select, max {lucro} other {custo}} por unidade enviada por ela. Um S {sense, select, max {maior} other {menor}} que 0 melhora o plano.",
  costSum: "{sense, select, max {Lucro} other {Custo}} = {arithmetic}",

  potentialsTitle: "{last, select, true {Teste final} other {Passo {step}}}: calcular u e v",
  solvePotentials:
    "Faça u1 = 0. Em cada célula básica, o u da linha mais o v da coluna é igual ao {sense, select, max {lucro} other {custo}} da célula.",
  equation: "{given}, logo {solved}",
  priceTitle: "{last, select, true {Teste final} other {Passo {step}}}: avaliar as células vazias",
  priceCells: {
    "stepping-stone":
      "Siga o circuito de cada célula vazia, somando e subtraindo alternadamente os {sense, select, max {lucros} other {custos}} dos vértices.",
    modi: "Para cada célula vazia, S = c − u − v, em que c é o {sense, select, max {lucro} other {custo}} da célula.",
  },
  loopSum: "S = {arithmetic}. {path}",
  cellWorking: "{cell}: {working}",

  evaluateTitle: "Passo {step}: escolher a célula que entra",
  relieves:
    "{dear} é a célula básica {sense, select, max {menos lucrativa} other {mais cara}} que pode ser aliviada por uma célula melhor de sua linha ou coluna. Essa célula é {cell}, com S = {s}, que por isso entra na base.",
  steepest: "{cell} tem o S mais {sense, select, max {positivo} other {negativo}}, {s}, por isso entra na base.",
  firstHelpful: "{cell} é a primeira célula que melhoraria o plano, com S = {s}, por isso entra na base.",
  chosen: "Você escolheu {cell}, em que S = {s}.",
  fullScan:
    "Nenhuma célula básica pode ser aliviada por outra mais {sense, select, max {lucrativa} other {barata}} de sua linha ou coluna, por isso todas as células vazias foram avaliadas.",
  noCycling:
    "A regra habitual levaria de volta a uma tabela anterior, por isso as células entram e saem na ordem de leitura até o total mudar.",
  enteringTie: "Empate com {rivals, list}: vence a primeira na ordem de leitura.",
  path: "Circuito: {corners}.",
  criterionIs: "S = {arithmetic}",
  verdicts: {
    tie: "{cell} não faz diferença: é possível transferir até {shift, number} sem alterar o {sense, select, max {lucro} other {custo}}.",
    blockedTie:
      "{cell} não faz diferença: não alteraria o {sense, select, max {lucro} other {custo}}, e um vértice negativo contém 0, por isso nada pode ser transferido.",
    worse:
      "{cell} não ajuda: cada unidade {lowers, select, true {reduz} other {aumenta}} o {sense, select, max {lucro} other {custo}} em {criterion}.",
    better:
      "{cell} ajuda: cada unidade {lowers, select, true {reduz} other {aumenta}} o {sense, select, max {lucro} other {custo}} em {criterion}, e é possível transferir {shift, number}, o que {sense, select, max {rende} other {economiza}} {change}.",
    blockedBetter:
      "{cell} ajudaria, pois cada unidade {lowers, select, true {reduz} other {aumenta}} o {sense, select, max {lucro} other {custo}} em {criterion}, mas um vértice negativo contém 0, por isso nada pode ser transferido ainda.",
  },
  potentials: "C − U − V = {price} − {u} − {v} = {s}, o mesmo que a soma ao longo do circuito.",
  basicPotentials: "U + V = {u} + {v} = {price}, que é o valor unitário, como em toda célula básica.",

  shiftTitle: "Passo {step}: transferir unidades pelo circuito",
  shifted:
    "Ao transferir {shift, number} pelo circuito, {entering} entra na base, {leaving} sai e o {sense, select, max {lucro} other {custo}} passa a {cost}.",
  notShifted:
    "Nada pode ser transferido, por isso {entering} fica com o zero de {leaving} e o {sense, select, max {lucro} other {custo}} continua {cost}.",
  shiftIs:
    "O menor vértice negativo contém mín({amounts}) = {shift, number}. Some esse valor em cada + e subtraia-o em cada −.",
  leavingTie:
    "Várias células zeram juntas. Só {leaving} sai da base, {by, select, order {por ser a primeira na ordem de leitura} choice {por escolha sua} other {por ser a {sense, select, max {menos lucrativa} other {mais cara}}}}; fica um zero em {others, list}.",
  byUnit: "De unidade em unidade, o {sense, select, max {lucro} other {custo}} varia assim: {costs}.",
  returns:
    "Atenção: estas são as mesmas células básicas {step, plural, =0 {do plano inicial} other {do fim do passo {step}}}. Repetir essas escolhas levaria a um ciclo sem fim.",

  optimalTitle: "O plano ótimo",
  optimal:
    "Nenhum S é {sense, select, max {maior} other {menor}} que 0, por isso nenhum plano é melhor: o {sense, select, max {lucro máximo} other {custo mínimo}} é {cost}.",
  infeasibleTitle: "Não existe plano viável",
  infeasible:
    "Nenhuma célula melhora o plano, mas ele ainda envia por {cells, list}, onde há M. Não é possível equilibrar a oferta e a demanda sem uma rota que não pode ser usada.",
  stepCount:
    "{taken, plural, =0 {O plano inicial não precisou ser melhorado} one {Foi necessário # passo} other {Foram necessários # passos}}.",
  ruleOfThumb: "Segundo Degtyarev e Khodakovsky (2017), m + n + 3 = {estimate} passos costumam bastar.",
  otherOptima: "S = 0 em {cells, list}: transferir unidades para lá dá outro plano igualmente ótimo.",

  breaches: {
    supply:
      "{place} envia {amount, number}, {over, select, true {mais} other {menos}} que sua oferta de {limit, number}.",
    demand:
      "{place} recebe {amount, number}, {over, select, true {mais} other {menos}} que sua demanda de {limit, number}.",
    negative: "{place} leva {amount, number}, mas uma quantidade não pode ser menor que 0.",
    closed: "A rota {place} está fechada, mas leva {amount, number}.",
    capacity: "{place} leva {amount, number}, mas só pode levar {limit, number}.",
    minimum: "{place} leva {amount, number}, mas deve levar pelo menos {limit, number}.",
    leftOver: "{place} envia {amount, number} ao destino fictício, mas sua sobra é {limit, number}.",
    short: "{place} recebe {amount, number} da origem fictícia, mas sua falta é {limit, number}.",
  },
  breaksLimits: "Seu plano viola {limits, plural, one {# limite} other {# limites}}.",
  moreBreaches: "Ele viola mais {limits, number}.",
  meetsLimits: "Seu plano respeita todos os limites.",
  ownZeros:
    "{count, plural, one {Seu zero em {cells, list} conta como célula usada} other {Seus zeros em {cells, list} contam como células usadas}}.",
  basic:
    "É uma solução básica: usa linhas + colunas − 1 = {used, plural, one {# célula} other {# células}}, sem formar circuito.",
  degenerate:
    "Ele é degenerado: usa {used, plural, one {# célula} other {# células}} e precisa de {zeros, plural, one {# zero} other {# zeros}} para chegar a linhas + colunas − 1 = {needed}.",
  loop: "Não é uma solução básica: {cells, list} formam um circuito.",
  atOptimum: "Seu {sense, select, max {lucro} other {custo}} é {total, number}, que é o ótimo.",
  distance:
    "Seu {sense, select, max {lucro} other {custo}} é {total, number}, ou seja, {gap, number} a {sense, select, max {menos} other {mais}} que o ótimo de {optimum, number}.",

  tooLarge:
    "Esta tabela é grande demais para os passos, que cobrem até {most} origens e {most} destinos. Use Otimizar para resolvê-la.",
  hasLimits:
    "Os métodos dos livros não preveem capacidade nem mínimo em uma rota, por isso não há passos. Use Otimizar para resolver esta tabela.",

  sheet: "Passos do transporte",
  titles: {
    contour: "O método do contorno, passo a passo",
    "stepping-stone": "O método stepping stone, passo a passo",
    modi: "O método MODI, passo a passo",
  },
  credit:
    "Este é o método de V. G. Degtyarev e V. A. Khodakovsky, “Efficient method of searching the optimum solution of transportation problem by minimum price criterion” (2017). Contorno é o nome que eles dão ao circuito.",
  legend:
    "Cada célula traz o {sense, select, max {lucro} other {custo}} no alto à direita, a quantidade no centro e, se estiver vazia, S embaixo à esquerda. No plano inicial, (1), (2)… dão a ordem de preenchimento. [+] e [−] marcam os vértices de um circuito, e as setas mostram o caminho.",
  potentialsLegend:
    "U e V são os multiplicadores: U + V é o valor unitário de cada célula básica, e S = C − U − V em uma célula vazia de valor C.",
  named: "{name}. {text}",
  stepTitle: "Passo {step}",
  numbered: "({step}) {text}",
  tablesLeftOut:
    "Para que esta planilha seja gravada depressa, as partes de “{first}” a “{last}” aparecem resumidas, sem as tabelas. A guia Passos e a linha de comando mostram todas as tabelas.",
};
