export const pane = {
  title: "Transport Solver",
  outsideExcel:
    "Esta página é o painel de um suplemento do Excel. Abra-a pelo botão Transport Solver, na guia Página Inicial do Excel.",
  tooOld:
    "Este Excel é antigo demais para o Transport Solver. Use o Microsoft 365, o Excel 2021 ou posterior, ou o Excel para a Web. Se você já usa um deles, verifique a conexão e abra o painel de novo.",
  stalled:
    "O Transport Solver ainda não iniciou: o Excel não respondeu ou um arquivo não carregou. Se nada mudar, verifique a conexão, feche o painel e abra-o de novo.",
  stalledHelp: "O que mais tentar",
  language: "Idioma",
  unexpected: "Algo deu errado. Tente de novo. ({detail})",

  reading: "Lendo a planilha…",
  tableOn: "Dados em “{sheet}”",
  readInstead: "Passar a ler “{sheet}”",
  readAgain: "Ler a planilha de novo",
  showCells: "Mostrar {address}",
  offers: {
    table: "Custos em {costs}",
    assignment: "Resolver {costs} como designação",
    list: "Rotas com custos em {costs}",
    model: "O modelo em {costs}",
  },
  offerHints: {
    table: "Uma tabela com oferta e demanda",
    assignment: "Cada linha é designada a uma coluna",
    list: "Uma lista com uma linha para cada rota",
    model: "Lido das fórmulas da planilha",
  },
  chooseAgain: "Escolher de novo",
  goOn: "Continuar",
  leavesOut: "Ao continuar, cada coluna sem papel fica de fora.",
  moreWarnings: "Mais {rest, plural, one {# aviso} other {# avisos}}",

  tabs: { optimize: "Otimizar", steps: "Passos", compare: "Comparar", whatIf: "E se" },
  loading: "Carregando…",
  notLoaded: "Não foi possível carregar esta parte do painel. Verifique a conexão e abra o painel de novo.",
  engineNotLoaded: "Não foi possível carregar o otimizador para este modelo. Verifique a conexão e tente de novo.",

  fields: {
    costs: { label: "Custos", take: "Usar a seleção como custos", show: "Mostrar os custos na planilha" },
    supply: { label: "Oferta", take: "Usar a seleção como oferta", show: "Mostrar a oferta na planilha" },
    demand: { label: "Demanda", take: "Usar a seleção como demanda", show: "Mostrar a demanda na planilha" },
    capacities: {
      label: "Capacidades",
      take: "Usar a seleção como capacidades",
      show: "Mostrar as capacidades na planilha",
    },
    minimums: { label: "Mínimos", take: "Usar a seleção como mínimos", show: "Mostrar os mínimos na planilha" },
    from: { label: "Origem", take: "Usar a seleção como coluna Origem", show: "Mostrar a coluna Origem" },
    to: { label: "Destino", take: "Usar a seleção como coluna Destino", show: "Mostrar a coluna Destino" },
    places: { label: "Locais", take: "Usar a seleção como lista de locais", show: "Mostrar a lista de locais" },
    corner: { label: "Resultado em", take: "Colocar o resultado na seleção", show: "Mostrar onde fica o resultado" },
  },
  readFrom: {
    costs: "Custos em {cells}",
    supply: "Oferta em {cells}",
    demand: "Demanda em {cells}",
    capacities: "Capacidades em {cells}",
    minimums: "Mínimos em {cells}",
    plan: "As células do seu plano estão em {cells}",
  },
  fromFormulas: "Lido das fórmulas da planilha. Para alterar o problema, edite-as.",
  derivedPrices: "Os custos são calculados a partir das fórmulas da planilha.",
  oneEach: "1 cada",
  declareList: "Informar as colunas de uma lista de rotas",
  listHint: "Origem, Destino e Custos são colunas com uma linha por rota. Locais lista cada nome com sua quantidade.",
  amountsHint: "Se a linha de cada rota repete a oferta e a demanda, informe essas colunas em vez de Locais.",
  howToChoose: "Digite um intervalo, ou selecione-o e clique na seta.",
  automatic: "Encontrar os intervalos automaticamente",
  goal: "Objetivo",
  senses: { min: "Minimizar", max: "Maximizar" },
  moreOptions: "{inUse, plural, =0 {Mais opções} other {Mais opções ({inUse, number} em uso)}}",
  none: "Nenhum",
  limitsHint: "O máximo e o mínimo que cada rota pode levar, em intervalos no formato dos custos.",
  ownSheet: "Nova planilha",
  cornerHint: "Para usar uma planilha existente, informe a célula superior esquerda de uma área vazia.",
  badCorner:
    "“{text}” não é uma célula. Em Mais opções, preencha “Resultado em” com uma célula, como H2, ou deixe em branco.",

  optimize: "Otimizar",
  cancel: "Cancelar",
  stop: "Parar",
  bestSoFar: "Melhor total até agora: {total}",
  claimSoFar: "Situação: {claim}.",
  stopHint:
    "Parar mantém este plano. A busca termina sozinha após {seconds, plural, one {# segundo} other {# segundos}}.",
  canStop: "Um plano foi encontrado, e a busca continua. Parar mantém o melhor até agora.",
  phases: {
    reading: "Lendo os dados…",
    solving: "Buscando o melhor plano…",
    checking: "Verificando o plano…",
    writing: "Gravando o resultado…",
  },
  cancelled: "Cancelado.",
  notReady: "Ainda não há o que otimizar. A mensagem acima explica por quê.",

  result: "Resultado",
  totals: { min: "Menor custo total", max: "Maior lucro total" },
  solved: {
    min: "O menor custo total é {total}, ótimo comprovado.",
    max: "O maior lucro total é {total}, ótimo comprovado.",
  },
  unmet: "Demanda não atendida: {amount, number}",
  onlyShipped: "O total cobre apenas o que é enviado.",
  outdated: "Os dados mudaram desde então. Otimize de novo.",
  justChanged: "Os dados acabaram de mudar, por isso nada foi gravado. Tente de novo.",
  writtenTo: "Mostrar o resultado completo em “{sheet}”",
  notWritten: "O resultado ainda não está na planilha",
  writeAgain: "Gravar de novo",
  writeInFull: "Gravar o relatório completo",
  noPlan: "Nenhum plano é viável",
  noBest: "Não existe plano ótimo",
  noneFound: "Nenhum plano foi encontrado",
  planFound: "Um plano foi encontrado",
  moreRemainders: "O resultado completo tem mais {rest, number} como estes.",
  shipments: "{amount, plural, one {# envio} other {# envios}}",
  cellsInUse: "{count, plural, one {# célula variável} other {# células variáveis}} em uso",
  noCellsInUse: "Todas as células variáveis valem 0 neste plano.",
  value: "Valor",
  showMore: "Mostrar mais ({rest, plural, one {resta #} other {restam #}})",

  welcome: "Encontre o transporte de menor custo",
  welcomeText:
    "Informe as ofertas, as demandas e o custo de cada rota, e receba um plano comprovadamente ótimo. Esta planilha está vazia, então comece por uma tabela.",
  insertExample: "Inserir o exemplo",
  ownTable: "Ou comece a sua",
  sources: "Origens",
  destinations: "Destinos",
  insertBlank: "Inserir uma tabela em branco",
  badSize: "Digite um número inteiro de 1 a {most, number}.",
};

export const stepsTab = {
  notReady: "Ainda não há passos a mostrar. A mensagem acima explica por quê.",
  notForLists:
    "Os passos exigem uma tabela simples de custos, e esta é uma lista de rotas ou tem regras próprias. Otimizar ainda encontra o melhor plano.",
  notForModels: "Os passos são para tabelas de custos, oferta e demanda. Para resolver este modelo, use Otimizar.",
  working: "Calculando os passos…",

  method: "Método",
  methods: {
    contour: "Método do contorno",
    "stepping-stone": "Stepping stone",
    modi: "MODI (multiplicadores)",
    hungarian: "Húngaro (designação)",
  },
  start: "Plano inicial e seu total",
  rule: "Regra de cada passo",
  potentials: "Mostrar os multiplicadores U e V",
  tieRules: "As regras e os desempates",

  moves: { first: "Primeiro passo", back: "Voltar", next: "Avançar", last: "Último passo" },
  place: "{step, number} de {steps, number}",

  table: "Tabela de transporte",
  supply: "Oferta",
  demand: "Demanda",
  left: "rest. {amount, number}",
  u: "U {figure}",
  v: "V {figure}",
  penalty: "Δ {figure}",
  cell: "De {from} para {to}, {price} por unidade.",
  carries: "Quantidade {amount, number}.",
  criterion: "S é {figure}.",
  corners: {
    plus: "Vértice positivo.",
    minus: "Vértice negativo.",
  },
  leaves: "Esta célula sai da base.",
  key: "Como ler a tabela",
  keyLines: {
    cell: "Cada célula traz o valor unitário no alto à direita e a quantidade no centro. O número no alto à esquerda é a ordem em que foi preenchida no plano inicial.",
    criterion:
      "S, embaixo à esquerda, é quanto o total varia por unidade enviada por uma célula vazia. Fica em negrito onde isso melhoraria o plano.",
    contour:
      "O circuito tem vértices nas células circuladas, marcadas com + e −. A célula de borda tracejada sai da base.",
    symbols: "Δ é a penalidade de Vogel. M é um custo muito alto, dado a uma rota que não pode ser usada.",
    keyboard:
      "As setas para a esquerda e para a direita percorrem os passos. Dentro da tabela, as setas mudam de célula, e Enter mostra o circuito de uma célula vazia.",
  },

  scrolls: {
    across: "Role para o lado para ver as {count, number} colunas.",
    down: "Role a tabela para baixo para ver as {count, number} linhas.",
  },
  pickHint: "Clique em uma célula vazia para ver seu circuito.",
  useCell: "Usar esta célula",
  useCellLeaving: "Usar esta célula e tirar {cell} da base",
  hideContour: "Ocultar o circuito",
  undo: "Desfazer minha escolha",
  contours: "Por que este plano é ótimo",

  write: "Gravar todos os passos",
  written: "Os passos estão em “{sheet}”.",
  named: { "stepping-stone": { sheet: "Passos do stepping stone" }, modi: { sheet: "Passos do MODI" } },

  checkPlan: "Verificar meu plano",
  planField: { label: "Meu plano", take: "Usar a seleção como meu plano", show: "Mostrar meu plano na planilha" },
  planHint:
    "Informe as células com as suas quantidades, incluindo a linha ou coluna fictícia, se houver. Digite 0 ou ε em uma célula usada que não envia nada.",
  check: "Verificar",
  outdated: "Seu plano ou a tabela mudou desde então. Verifique de novo.",
  continueFromPlan: "Continuar os passos a partir dele",
  fromEarlierPlan: "Seu plano mudou. Estes passos partem da versão anterior.",
  fromPlan: "Estes passos partem do seu plano.",
};

export const questionsPane = {
  ties: "Este é o único plano ótimo?",
  ranges: "Quanto um custo pode variar?",
  marginals: "Quanto vale uma unidade a mais?",
  picture: "Desenho dos fluxos",
  partial: "Enviar o máximo possível",
  working: "Calculando…",
  addToReport: "Adicionar a sensibilidade ao relatório",

  otherPlan: "Outro plano: {place, number} de {count, number}",
  previous: "Anterior",
  next: "Próximo",
  differs: "{route} leva {amount, number} em vez de {was, number}.",
  prefer: "Trocar por este plano",

  anyPlace: "Qualquer",
  pickPlace: "Escolha…",
  onePrice: "Cada faixa vale enquanto os outros custos ficam como estão.",
  noRoute: "Essa rota não existe.",

  findPlace: "Localizar pelo nome",
  noPlace: "Nenhum local tem esse nome.",

  noPartial: "Não é possível cumprir todos os mínimos, por isso também não há plano parcial.",
  writePartial: "Gravar este plano",
};
