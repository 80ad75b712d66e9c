export const network = {
  sources: "{count, plural, one {# origem} other {# origens}}",
  hubs: "{count, plural, one {# ponto de transbordo} other {# pontos de transbordo}}",
  destinations: "{count, plural, one {# destino} other {# destinos}}",
  products: "{count, plural, one {# produto} other {# produtos}}",
  periods: "{count, plural, one {# período} other {# períodos}}",
  routes: "{count, plural, one {# rota} other {# rotas}}",
  trucks: "{count, plural, one {# caminhão} other {# caminhões}}",
  allToChoose: "{some} a escolher",
  someToChoose: "{some} ({choice, plural, one {# opcional} other {# opcionais}})",
  ofProducts: "{products, list}",
  inPeriods: "em {periods, list}",
  rules: {
    sites: "o número de instalações a abrir",
    singleSource: "uma só origem para cada destino",
    fixedCosts: "os custos fixos das rotas",
    minimumLoads: "as cargas mínimas",
    trucks: "caminhões inteiros",
    usage: "o consumo da oferta",
    quickest: "o plano mais rápido",
    sizes: "os tamanhos das instalações",
    breaks: "as faixas de quantidade",
    surcharges: "as sobretaxas",
    minimumCharges: "as cobranças mínimas",
    leadTimes: "os prazos de entrega",
    stock: "o estoque de segurança",
    maxDistance: "as distâncias máximas",
    maxTime: "os tempos máximos",
    measurePrices: "os preços das medidas",
    limits: "os limites definidos",
    bulk: "o espaço que os produtos ocupam",
    substitutes: "os substitutos",
    recipes: "os componentes necessários",
  },
  longest: "O maior tempo em uma rota usada é {longest, number}.",
  opened:
    "{count, plural, =0 {Nenhuma instalação fica aberta.} other {Abra {count, number} de {sites, plural, one {# instalação} other {# instalações}}: {names, list}.}}",
  cannotOpen:
    "O número de instalações abertas não pode ser {wanted, number}: os custos de abertura e os status permitem de {least, number} a {most, number}. Escolha um número nessa faixa.",
  cannotCarry:
    "Nenhum plano cumpre os mínimos das rotas de {places, list}{scope, select, none {} other { ({scope})}} dentro de suas ofertas, demandas e limites. Reduza um desses mínimos.",
  unfinished: {
    time: "Nenhum plano foi encontrado no tempo permitido. Retire algumas rotas ou opções, ou use a linha de comando com um --time-limit maior.",
    scale:
      "Nenhum plano passou na nossa verificação, por isso nenhum é apresentado. Talvez os números tenham grandezas muito diferentes. Reduza ao máximo os muito grandes ou mude as unidades.",
  },

  unmetLabel: "Não entregue",
  withSingleSource: "Cada destino é atendido por uma única rota.",
  withOpen: "O número de instalações abertas foi fixado em {count, number}.",
  costs: "Composição do total",
  kind: "Tipo",
  total: "Total",
  profit: "Lucro nas rotas",
  kinds: {
    shipping: "Transporte",
    trucks: "Caminhões",
    fixed: "Custos fixos das rotas",
    handling: "Produção e manuseio",
    opening: "Abertura de instalações",
    holding: "Armazenagem",
    shortage: "Faltas",
    partLoads: "Cargas fracionadas",
    minimumCharges: "Ajustes à cobrança mínima",
    measures: "Medidas com preço",
    substitutes: "Substitutos",
  },
  short: {
    heading: "Demanda não atendida",
    needs:
      "{who} {count, plural, =1 {precisa} other {precisam}} de {need, number}{scope, select, none {} other { ({scope})}} e {count, plural, =1 {recebe} other {recebem}} {met, number}.",
    byLimits: "Em uso total: {limits}.",
    sources: "a oferta de {names, list}",
    hubs: "a capacidade de {names, list}",
    routes: "{names, plural, =1 {a rota} other {as rotas}} {names, list}",
    byNoRoute: "Nenhuma rota aberta chega até lá de um local com oferta.",
    byRules: "As ofertas e as rotas permitem mais, mas não com {rules, list}.",
    byAll: "A causa não é um único limite.",
    closed: "{names, plural, =1 {Está fechado} other {Estão fechados}}: {names, list}.",
    shared: "Os produtos dividem essa capacidade.",
    elsewhere: "Faltam mais {amount, number} por outros motivos desse tipo.",
    priced:
      "O total inclui os custos de falta{all, select, true {} other {, e nada pela demanda que não tem esse custo}}.",
  },
  open: "Aberto",
  closed: "Fechado",
  hubsHeading: "O que passa por cada ponto de transbordo",
  spare: "Livre",
  takenUp: "Consumido",
  stock: "Estoque para o período seguinte",
  mode: "Modal",
  unused: "Rotas não usadas que quase compensam",
  unusedNote:
    "Sij é o efeito que uma unidade na rota teria no total. Para a rota compensar, seu {sense, select, max {lucro unitário precisa subir} other {custo unitário precisa cair}} pelo menos esse valor.",
  example: {
    sheet: "Rede",
    plant: "Fábrica {number, number}",
    warehouse: "Depósito {number, number}",
    customer: "Cliente {number, number}",
    capacity: "Capacidade",
    handling: "Custo de manuseio",
    opening: "Custo de abertura",
  },
};

export const networkPane = {
  insertExample: "Inserir uma rede de exemplo",
  singleSource: "Uma só origem para cada destino",
  quickest: "O plano mais rápido",
  open: "Instalações a abrir",
  anyNumber: "o melhor número",
  rate: "Tarifa por km",
  badOpen: "Digite um número inteiro maior que 0.",
  badRate: "Digite um número maior que 0.",
  bothWays: "As rotas vão nos dois sentidos",
  addRule: "Adicionar uma regra",
  removeRule: "Remover “{rule}”",
  ruleOn: "Regra sobre",
  withinRule: "Entregas dentro de uma distância",
  withinDistance: "Até, segundo “{name}”",
  bound: "Limite",
  bounds: {
    least: "No mínimo",
    most: "No máximo",
  },
  amountOrShare: "Quantidade ou %",
  inAll: "No total",
  badRule: "Digite um número a partir de 0 em cada campo. Uma participação não passa de 100%.",
};

export const networkNotices = {
  tooManyParts:
    "Há {count, number} {part, select, product {produtos} other {períodos}}, e o limite é {limit, number}. Agrupe-os ou mantenha só alguns.",
  networkTooLarge:
    "Esta rede é grande demais: suas rotas e locais, vezes seus produtos e períodos, chegam a {size, number}, e o limite para redes desse tipo é {limit, number}. Retire as rotas que nunca compensariam, ou agrupe os produtos ou períodos.",
  conflictingFigures:
    "{cell} informa {value, number}, mas antes foi informado {earlier, number} para a mesma coisa. Iguale os valores ou distinga as linhas em uma coluna chamada Modal, Produto ou Período.",
  unpricedRoute:
    "A rota de “{from}” para “{to}” em {cell} não tem custo. Confira a grafia dos dois nomes ou informe um custo.",
  twoPrices:
    "A rota em {cell} tem um custo, mas sua distância e sua tarifa resultam em outro. Marque uma dessas colunas como não usada.",
  ruleFlaw:
    "{flaw, select, noTruckSize {A rota em {cell} tem custo por caminhão, mas não a capacidade do caminhão. Informe uma maior que 0.} noTime {A rota em {cell} não tem tempo, e o plano mais rápido precisa dele. Digite um.} noMeasure {A rota em {cell} não tem a distância, o tempo ou outra medida de que uma regra precisa. Digite o valor.} strayCharge {A rota em {cell} tem uma cobrança mínima, que não combina com custo por caminhão nem com lucro. Apague um dos dois.} breaksOverlap {A faixa de quantidade em {cell} se sobrepõe a outra da mesma rota. Comece cada uma onde a anterior termina.} badLimit {A participação em {cell} passa de 100%. Digite uma menor.} circularRecipe {Segundo {cell}, um produto é componente de si mesmo. Corrija a lista de materiais.} other {A rota em {cell} tem um consumo, mas também chegam mercadorias ao local de onde ela parte. Só as rotas de uma origem podem ter consumo, então digite 1.}}",
  unknownGroup:
    "“{name}” em {cell} tem um limite, mas nenhuma rota está marcada assim. Confira a grafia ou apague o limite.",
  unknownSubject:
    "Uma regra trata de “{name}”, mas as tabelas não têm essa transportadora, modal ou coluna. Confira a grafia ou remova a regra.",
  repeatedWagon: "O vagão “{name}” em {cell} está duas vezes na lista. Exclua uma das linhas.",
  rulesOnRanges:
    "Os preços em {cell} são lidos como uma tabela simples, sem limites e em um só sentido. Retire essas opções ou liste as rotas.",
  hubWithoutRoutes:
    "“{name}” em {cell} não tem oferta e, sem rotas, nada chega até lá. Informe uma oferta ou adicione uma lista de rotas.",
  badCoordinates:
    "“{name}” em {cell} precisa de uma latitude de −90 a 90 e de uma longitude, ambas em graus. Digite-as ou corrija-as.",
  needsRate:
    "Estes locais têm coordenadas, mas não custos. Informe uma tarifa: o custo de levar uma unidade por um quilômetro.",
  needlessRate: "Foi informada uma tarifa, mas todas as rotas já têm custo. Retire a tarifa.",
  noSites:
    "Foi informado um número de instalações a abrir, mas nenhum local tem custo de abertura. Adicione uma coluna chamada Custo de abertura ou retire o número.",
  optionsOnModel: "Este problema vem de um modelo do Solver, por isso as opções de rede não se aplicam. Retire-as.",
  straightLines:
    "As distâncias são linhas retas sobre o globo, e as estradas são mais longas. Um fator de estrada leva isso em conta.",
  unmatchedPlaces:
    "{names, list} não {names, plural, =1 {está} other {estão}} em nenhuma lista de locais, por isso nada é enviado para lá. Confira a grafia em {cells, list} ou adicione a demanda.",
  unsuppliedProducts:
    "Nenhum local tem oferta de {names, list}. Confira se cada produto tem a mesma grafia em todas as listas.",
  unwantedProducts: "Nenhum local pede {names, list}. Confira se cada produto tem a mesma grafia em todas as listas.",
  mappingUnheard:
    "Os preços em {cell} são lidos por seus intervalos, então os filtros, unidades e escalas da descrição dos dados não podem ser aplicados. Remova os intervalos ou essas partes da descrição.",
  belowZero:
    "Ao multiplicar {cell} como diz a descrição dos dados, a quantidade fica em {value, number}, e não pode ser menor que 0.",
  filteredRows: "As linhas que têm {names, list} em “{header}” ({cell}) ficam de fora.",
  guessedColumn:
    "A coluna “{header}” ({cell}) {guess, select, supply {é lida como a oferta, pois nenhuma outra a informa} demand {é lida como a demanda, pois nenhuma outra a informa} negativeSupply {é lida como demandas, e seus valores negativos como ofertas} negativeDemand {é lida como ofertas, e seus valores negativos como demandas} noLimit {tem −1, que é lido como sem limite} factor {é lida como um fator que multiplica cada preço} bulk {é lida como a parte da capacidade de uma rota que uma unidade ocupa} breaks {é lida como a quantidade a partir da qual vale o preço de cada linha} sizes {é lida como os tamanhos de cada instalação, dos quais no máximo um é construído} product {é lida como parte do produto, então precisa coincidir} fraction {é lida de modo que 0,1 é 10%} roundedUp {é arredondada para períodos inteiros, então a mercadoria chega pelo menos um período depois de sair} inPeriods {é lida como um prazo de entrega em períodos} deadline {é lida como a data em que a mercadoria fica pronta, ou em que vence} once {é lida como estoque que existe uma vez, e não de novo em cada período} price {é lida como o preço inteiro de uma unidade, e não como uma tarifa por km} other {é lida como parte do custo de abertura}}.",
  unlimitedSources:
    "A oferta de {names, list} ({cell}) não foi informada, então não há limite para o que sai de lá. Se houver, informe-o em Oferta.",
  lostColumns:
    "A descrição dos dados menciona {names, list} em {header}, que não está mais lá. Restaure-o ou confira para que serve cada coluna.",
  blankDemands: "A demanda de {names, list} está em branco ({cell}) e conta como 0. Se não for assim, digite-a.",
  repeatedList:
    "“{name}” tem uma quantidade em {cell} e outra em {second}. Continue para deixar de fora a segunda lista, ou dê a essa coluna a sua função para somá-las.",
  strangePeriod:
    "O período “{name}” em {cell} não pode ser ordenado junto com “{other}”. Confira a grafia e informe todos os períodos do mesmo modo.",
  percentCost: "{cell} é uma porcentagem, e não está claro de quê. Informe este custo como um valor em dinheiro.",
  quickestNotCompared: "O plano mais rápido não é escolhido pelo custo, por isso não é comparado com o atual.",
};

export const rulesReport = {
  limits: {
    on: "{subject} {bound, select, least {no mínimo} other {no máximo}} {value}",
    within: "{bound, select, least {No mínimo} other {No máximo}} {value} a até {distance}",
  },
  requirements: {
    leadTimes: "Prazo de entrega",
    stock: "Estoque de segurança",
    maxDistance: "Distância máxima",
    maxTime: "Tempo máximo",
  },
  costs: "A regra “{rule}” limita o plano e custa {exact, select, true {} other {cerca de }}{cost}.",
  holdsBack: "A regra “{rule}” limita o plano: sem ela, seriam entregues mais {amount, number}.",
  alsoCost: "Também limitam o plano: {rules, list}.",
  tight: "Cumprido no limite, sem custo: {rules, list}.",
  slack: "Não limita o plano: {rules, list}.",
  unknown: "Cumprido, mas faltou tempo para calcular o custo: {rules, list}.",
  clash:
    "{rules, plural, =1 {Nenhum plano cumpre a regra “{rules, list}”. Afrouxe a regra ou permita mais oferta ou rotas.} other {Nenhum plano cumpre estas regras juntas: {rules, list}. Afrouxe uma delas.}}",
  measures: "Medidas",
  today: "Hoje",
  average: "{name}, em média",
  total: "{name}, no total",
  within: "Entregue a até {distance}",
  inReach: "Entregue dentro do alcance",
  limitOn: "Limite de {what}",
  journeys: "De ponta a ponta",
  via: "Passando por",
  by: "por {places}",
  leaves: "Sai",
  arrives: "Chega",
  wagons: "Para onde vai cada vagão",
  order: "Pedido",
  spareWagons: "{count, plural, one {Sobra # vagão} other {Sobram # vagões}}.",
  made: "O que é fabricado",
  substituted: "Demanda atendida com um substituto",
};
