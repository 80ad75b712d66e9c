export const noticeParts = {
  nouns: {
    price: "um custo",
    supply: "uma oferta",
    demand: "uma demanda",
    capacity: "uma capacidade",
    minimum: "um mínimo",
    balance: "uma oferta ou demanda",
    amount: "uma quantidade",
  },
  /** As they stand after “o intervalo”. */
  ranges: {
    price: "Custos",
    supply: "Oferta",
    demand: "Demanda",
    capacity: "Capacidades",
    minimum: "Mínimos",
    balance: "Oferta",
    amount: "do plano",
  },
  obstacles: {
    missing: "não existe ou se refere a células excluídas",
    error: "resulta em um valor de erro",
    circular: "tem uma referência circular",
  },
  consequences: {
    infeasible: "Com o modelo como está, o Solver não encontra solução, embora o ótimo seja {optimum, number}.",
    unbounded: "Com o modelo como está, o total pode melhorar sem fim, embora o ótimo seja {optimum, number}.",
    total:
      "Com o modelo como está, o melhor que o Solver pode obter é {solver, number}, embora o verdadeiro ótimo seja {optimum, number}.",
  },
  corrections: {
    sum: "Altere {cell} para =SOMA({first}).",
    sumProduct: "Altere {cell} para =SOMARPRODUTO({first};{second}).",
  },
};

export const cellNotices = {
  tooManyRoutes: "{cell} tem {routes, number} rotas, e o limite é {limit, number}. Escolha um intervalo menor.",
  notALine: "O intervalo {range} ({cell}) deve ser uma só linha ou coluna. Escolha apenas as quantidades.",
  overlapsCosts: "O intervalo {range} ({cell}) se sobrepõe a Custos. Em Custos, escolha apenas os custos das rotas.",
  wrongLength:
    "O intervalo {range} ({cell}) tem {length, plural, one {# célula} other {# células}}, mas Custos tem {rows, plural, one {# linha} other {# linhas}} e {columns, plural, one {# coluna} other {# colunas}}. Escolha {expected, plural, one {# célula} other {# células}}, sem rótulos nem totais.",
  wrongShape:
    "O intervalo {range} ({cell}) deve ter o formato de Custos. Escolha {rows, plural, one {# linha} other {# linhas}} e {columns, plural, one {# coluna} other {# colunas}}.",
  noPrices: "{cell} ainda não contém custos. Digite um custo para cada rota aberta.",
  notANumber:
    "{cell} contém “{text}” onde deveria haver {noun}. {role, select, price {Digite um número, ou x para fechar a rota.} other {Digite um número.}}",
  misplacedNoLimit:
    "{cell} contém “{text}” onde deveria haver {noun}, mas só a capacidade de uma rota pode ser ilimitada. {role, select, price {Digite um número, ou x para fechar a rota.} supply {Digite um número tão grande quanto a demanda total.} demand {Digite um número tão grande quanto a oferta total.} other {Digite um número.}}",
  mixedUnits: "{cells, list} estão em unidades ou moedas diferentes: “{text}” e “{otherText}”. Use uma só.",
  errorValue: "{cell} mostra {error} onde deveria haver {noun}. Corrija a fórmula ou digite um número.",
  dateValue:
    "{cell} contém uma data onde deveria haver {noun}. Aplique um formato de número à célula e digite o número de novo.",
  noStoredValue:
    "{cell} tem uma fórmula cujo valor não está guardado no arquivo. Abra o arquivo em um programa de planilhas e salve-o de novo.",
  blankAmount: "{cell} está em branco onde deveria haver {noun}. Digite um número, ou 0 se não houver.",
  negativeAmount: "{cell} contém {value, number}, mas {noun} não pode ser menor que 0. Digite 0 ou mais.",
  ambiguousNumber:
    "“{text}” em {cell} é ambíguo: pode ser {withDot, number, ::group-off} ou {withComma, number, ::group-off}. Digite-o de novo sem separador de milhares ou com mais uma casa decimal.",
  assumedNumber:
    "“{text}” em {cell} é ambíguo e foi lido como {value, number, ::group-off}. Se não for isso, digite-o de novo como um número simples.",
  blankPrices:
    "{count, plural, =1 {{cell} está em branco, por isso essa rota está fechada. Digite 0 se ela for gratuita.} other {{cells, list} estão em branco, por isso essas rotas estão fechadas. Digite 0 nas que forem gratuitas.}}",
};

export const sheetNotices = {
  emptySheet: "Esta planilha está vazia.",
  noTable:
    "Não foi encontrada nesta planilha uma tabela de custos com ofertas e demandas. Informe os intervalos Custos, Oferta e Demanda.",
  unfinishedTable:
    "Preencha a tabela. Falta digitar:{prices, plural, =0 {} one {\n• # custo em {cell}} other {\n• # custos em {cell}}}{supplies, plural, =0 {} one {\n• # oferta em {second}} other {\n• # ofertas em {second}}}{demands, plural, =0 {} one {\n• # demanda em {third}} other {\n• # demandas em {third}}}",
  severalTables:
    "Esta planilha tem mais de uma tabela, com custos em {cells, list}. Escolha uma ou informe seus intervalos.",
  hiddenRows:
    "{extent, select, one {A linha {rows, list} de {sheets, list} está oculta ou filtrada, mas conta como as demais. Para deixá-la de fora, exclua-a.} several {As linhas {rows, list} de {sheets, list} estão ocultas ou filtradas, mas contam como as demais. Para deixá-las de fora, copie as linhas visíveis para uma nova planilha.} other {Muitas linhas de {sheets, list}, a começar por {rows, list}, estão ocultas ou filtradas, mas contam como as demais. Para deixá-las de fora, copie as linhas visíveis para uma nova planilha.}}",
  manualCalculation:
    "Esta pasta de trabalho tem cálculo manual. Otimizar a recalcula primeiro. Depois de outra alteração, pressione F9 antes de confiar na célula Verificação do resultado.",
  unusedNumbers:
    "Os números {label, select, none {de {cell}} other {de “{label}” ({cell})}} não são usados e podem fazer parte do problema. Incorpore-os aos seus valores ou continue sem eles.",
  hiddenColumns:
    "Os custos em {cells, list} estão ocultos e contam como os demais. Para excluir um local, exclua a coluna dele.",
  senseAtOdds:
    "{cell} diz que são custos, mas palavras próximas falam de um máximo. Continue para minimizá-los ou escolha Maximizar.",
  unreadNote:
    "A observação em {cell} cita {names, list}, mas observações não são lidas. Se ela fecha essa rota, digite x no lugar do custo.",
  badAddress: "“{text}” não é um intervalo. Digite um único bloco de células, como B2:F5 ou Custos!B2:F5.",
  noSuchSheet: "Não há planilha chamada “{name}”. Confira o nome.",

  pricesAlone:
    "{cell} parece conter custos, mas não foram encontradas ofertas nem demandas. Resolva como um problema de designação ou informe os intervalos Oferta e Demanda.",
  distancesAlone:
    "{cell} contém distâncias ou custos de cada local a todos os outros, mas não foram encontradas ofertas nem demandas. Adicione uma coluna Oferta e uma linha Demanda, ou informe seus intervalos.",
  unsureTable:
    "Os custos talvez estejam em {cell}, com as ofertas em {second} e as demandas em {third}. Se for isso, escolha esta tabela; se não, informe os intervalos.",
  severalReadings:
    "Os custos estão em {cell}, mas mais de um intervalo pode conter as ofertas ou as demandas. Escolha um ou informe os intervalos.",
  unusedLine:
    "A tabela com custos em {cell} não tem lugar para os números em {second}. Escolha-a para resolver sem eles, ou incorpore-os antes à tabela.",
  unusedRate:
    "{cell} parece conter distâncias, e {second} menciona uma tarifa. Escolha esta tabela para resolver só pela distância, ou calcule os custos e informe o intervalo deles.",
  maximizedByWords:
    "As palavras ao redor de {cell} sugerem que quanto mais, melhor, por isso o total foi maximizado. Se forem custos, escolha Minimizar.",

  notAListColumn:
    "{cell} deve ser uma só coluna, com uma célula para cada rota. Escolha {rows, plural, one {# célula} other {# células}}, sem o cabeçalho.",
  missingEnd: "{cell} não diz onde a rota começa ou termina. Digite o nome do local.",
  noAmounts:
    "As rotas com custos em {cell} não têm ofertas nem demandas. Liste cada local com sua quantidade, sob os cabeçalhos Oferta e Demanda.",
  unknownPlace:
    "“{name}” em {cell} não tem oferta nem demanda, e nada pode passar por lá. Confira a grafia ou informe a quantidade.",
  placeOnNoRoute: "“{name}” em {cell} não está em nenhuma rota. Confira a grafia ou adicione uma rota.",
  hubAmount:
    "“{name}” recebe e também envia, por isso {cell} pode ser uma oferta, uma demanda ou um limite ao que passa por lá. Coloque o valor sob o cabeçalho Oferta ou Demanda, ou ponha o limite em uma rota.",
  routeToItself: "A rota em {cell} começa e termina em “{name}”. Corrija uma das pontas ou remova a linha.",
  severalPrices:
    "Os custos destas rotas podem estar em {cells, list}. Escolha uma coluna se ela for o custo completo. Se for preciso somá-las ou multiplicá-las, calcule o custo em uma nova coluna e escolha essa.",
  repeatedRoutes:
    "A lista em {cell} repete algumas rotas, talvez para mercadorias ou datas diferentes. Escolha-a só se qualquer linha puder levar a mesma mercadoria.",
  unreadNumbers:
    "A coluna {header, select, none {{cell}} other {“{header}” ({cell})}} pode mudar a resposta, mas não está claro para que serve. Dê-lhe um papel, incorpore-a aos custos ou marque-a como não usada.",
  sharedNames:
    "“{name}” é origem ({cell}) e também destino. Escolha esta lista se for um só local, pelo qual as mercadorias podem passar. Se não, use dois nomes diferentes.",
  noPriceColumn:
    "As rotas em {cell} não têm coluna de custos. Adicione uma chamada Custo ou dê esse papel a uma coluna.",
  undividedAmounts:
    "As ofertas e demandas não estão separadas por {headers, list}, por isso qualquer linha pode levar qualquer mercadoria. Para separá-las, adicione {headers, plural, =1 {essa coluna} other {essas colunas}} às demandas.",
  dividedList:
    "A coluna {header, select, none {{cell}} other {“{header}” ({cell})}} divide a lista em partes que talvez não compartilhem as ofertas. Mantenha as linhas de uma só parte, ou marque a coluna como não usada para resolver tudo junto.",
  mixedMeasures:
    "A coluna {header, select, none {{cell}} other {“{header}” ({cell})}} cita mais de uma unidade ou moeda, e nada é convertido. Use a mesma em todos os números ou marque a coluna como não usada.",
  unknownStatus:
    "A coluna {header, select, none {{cell}} other {“{header}” ({cell})}} talvez feche algumas linhas, mas nem todos os seus valores foram entendidos. Digite Aberto ou Fechado em cada uma, ou marque a coluna como não usada.",
  twoWayRoutes:
    "A coluna {header, select, none {{cell}} other {“{header}” ({cell})}} parece indicar quais rotas valem nos dois sentidos, mas nem todas as entradas são entendidas. Digite Ambos ou Ida em cada linha.",
  duplicateRows:
    "{count, plural, =1 {A linha {rows, list} é uma cópia exata da linha {first, number, ::group-off}, e as duas contam} other {{count, number} linhas são cópias exatas de linhas anteriores, a começar por {rows, list}, e todas contam}}. Exclua o que estiver ali por engano.",

  modelWeighted:
    "Este não é um problema de transporte nem de fluxo: a restrição em {cell} soma as quantidades com pesos diferentes. Insira-o em “Modelo”, e ele será resolvido como está escrito.",
  modelFixedCharge:
    "Este não é um problema de transporte nem de fluxo: a restrição em {cell} depende de uma decisão binária, como nos custos fixos. Insira-o em “Modelo”, e ele será resolvido como está escrito.",
  modelExtraConstraint:
    "Este não é um problema de transporte nem de fluxo: a restrição em {cell} vincula rotas de locais diferentes. Insira-o em “Modelo”, e ele será resolvido como está escrito.",
  modelWhole:
    "Este não é um problema de transporte nem de fluxo: {cell} deve ser um número inteiro, mas os limites não são inteiros. Arredonde os limites.",
  modelNonlinear:
    "{cell} não é linear: {culprit, select, product {multiplica células variáveis entre si} quotient {divide por uma célula variável} power {tem uma célula variável em uma potência} comparison {compara uma célula variável com algo} other {aplica {culprit} a células variáveis}}. Para resolver a planilha pelas fórmulas, informe como modelo o objetivo, as células variáveis e as restrições.",
  modelWholeFormula:
    "{cell} é uma fórmula, e só uma célula variável pode ser int, bin ou dif. Adicione uma célula variável que seja, e uma restrição que iguale as duas.",
  modelUnfollowed:
    "Não foi possível interpretar a fórmula em {cell}{culprit, select, none {} other {, por causa de {culprit}}}. Calcule em células à parte o que não depende das células variáveis e escreva o resto com aritmética, SOMA, SE ou ÍNDICE.",
  modelTooLarge:
    "O modelo do Solver fica grande demais em {cell}. Ele pode ter {changing, number} células variáveis e {constraints, number} restrições, e a leitura de suas fórmulas não pode passar de alguns segundos. Divida o modelo ou apresente os dados como tabela ou lista de rotas.",
  modelAsItIs:
    "Nada no modelo vincula {cell} a uma oferta e também a uma demanda. Ele foi resolvido como está escrito; adicione uma restrição se estiver faltando.",
  modelFixedFollows:
    "Parte de {cell} é calculada a partir das próprias ofertas ou demandas. O total inclui essa parte, mas o valor de uma unidade a mais não.",
  modelStale:
    "{cell} não contém o resultado de sua fórmula. Recalcule a pasta de trabalho (F9) e tente de novo. Se não adiantar, escreva a fórmula com SOMA ou SOMARPRODUTO.",
  modelText:
    "{cells, list} {cells, plural, =1 {contém} other {contêm}} texto onde o modelo precisa de um número. SOMARPRODUTO conta texto como 0; se não é isso que você quer, digite um número.",
  solverIgnoresWhole:
    "O Solver está configurado para ignorar as restrições de número inteiro, por isso dá {total, number}, com frações em {cells, list}. Aqui os valores são mantidos inteiros. Para obter a mesma resposta, desmarque Ignorar Restrições de Números Inteiros nas opções do Solver.",
  blankCoefficients:
    "{cells, list} {count, plural, =1 {está vazia} other {estão vazias}}, e o objetivo conta isso como 0. Se não é isso que você quer, digite um número.",
  modelGap:
    "{part, select, plan {As células variáveis do modelo do Solver foram excluídas.} other {{part, select, objective {O objetivo} other {Uma restrição}} do modelo do Solver{cells, plural, =0 {} other {, em {cell},}} {hindrance}.}}",
  modelPrices:
    "O objetivo em {cell} não multiplica cada célula do plano pelo seu próprio custo. Confira os intervalos.",
  modelIncomplete:
    "O modelo não vincula a célula {cell} do plano a uma oferta e também a uma demanda. Falta uma restrição, ou um total deixa a célula de fora.",
  modelLeavesOut: "As células variáveis do Solver deixam de fora parte do plano, a partir de {cell}.",
  modelInfeasible: "Nenhum plano satisfaz as restrições do modelo como estão.",
  modelShipsNothing: "As restrições do modelo permitem não enviar nada.",
  modelUnlimited: "As restrições do modelo deixam as origens enviarem mais do que têm.",
  readAsTable:
    "Os limites foram lidos como as ofertas e demandas de uma tabela, por isso é enviado o menor dos dois totais.",
  modelDiffers:
    "Os limites do modelo não são as ofertas e demandas da tabela em {cell}. Foram usados os do modelo; informe os intervalos para usar os da tabela.",
  modelMaximizesCost:
    "O modelo maximiza {cell}, cujo rótulo indica um custo. Escolha Minimizar se você quer o plano mais barato.",
  tableInstead: "O problema foi lido do que a planilha mostra, e não do seu modelo do Solver.",
  fromFormulas:
    "Este problema é lido das fórmulas da planilha, por isso não é possível alterar um só intervalo. Altere as fórmulas ou informe todos os intervalos.",
  strangePlaces:
    "O plano cita {names, list}, que não {names, plural, =1 {é um local} other {são locais}} do problema. Confira a grafia.",
  strangeRoutes:
    "O plano envia por {names, list}, que não {names, plural, =1 {é uma rota} other {são rotas}} do problema. {names, plural, =1 {Adicione-a} other {Adicione-as}} com um custo.",
  cancelledLines:
    "{count, plural, =1 {O envio em {cell} está cancelado e ficou de fora} other {{count, number} envios estão cancelados, a começar por {cell}, e ficaram de fora}}.",
  planByOrder:
    "Nenhum dos nomes {names, list} é um local do problema, por isso as quantidades foram lidas na ordem dos custos. Confira se a ordem é a mesma.",
  unplacedAmount:
    "A quantidade em {cell}, de {from} para {to}, pode ser de mais de {lacks, select, route {uma rota} product {um produto} other {um período}}. Informe o plano como uma coluna da lista de rotas{lacks, select, route {} product {, com uma linha para cada produto} other {, com uma linha para cada período}}.",
  severalPlans: "O plano atual pode estar em {cells, list}. Escolha o intervalo que o contém.",
  unlabelledPlan:
    "Não há nomes de locais desta rede ao lado de {cell}. Escolha uma tabela com nomes nas bordas ou uma coluna de quantidades ao lado das rotas.",
};

export const auditNotices = {
  partMissing: {
    fault:
      "{part, select, plan {As células variáveis do Solver foram excluídas.} objective {O Solver não tem objetivo, ou a célula dele foi excluída.} other {Uma restrição se refere a células que foram excluídas.}}",
    remedy:
      "{part, select, plan {Monte de novo as células do plano e escolha-as em Alterando Células Variáveis.} objective {Escolha a célula do total em Definir Objetivo.} other {Exclua a restrição que mostra #REF! e adicione-a de novo.}}",
  },
  formulaFails: {
    fault:
      "Não é possível calcular {part, select, objective {o objetivo} other {uma restrição}}, por causa de um erro ou de uma referência circular em {cells, list}.",
    remedy: "Corrija a fórmula.",
  },
  planMisses: {
    fault: "As células variáveis do Solver deixam de fora {cells, list}, por isso ele não altera essa parte do plano.",
    remedy: "Escolha o plano inteiro em Alterando Células Variáveis.",
  },
  rangeShort: {
    fault: "A fórmula em {cell} deixa de fora {second}.",
    remedy:
      "Corrija a fórmula: {changes, list}.{more, plural, =0 {} one { Faça o mesmo em mais # fórmula.} other { Faça o mesmo em mais # fórmulas.}}",
  },
  rangeShifted: {
    fault: "Um intervalo em {cell} está deslocado das células que deveria cobrir.",
    remedy:
      "Corrija a fórmula: {changes, list}.{more, plural, =0 {} one { Faça o mesmo em mais # fórmula.} other { Faça o mesmo em mais # fórmulas.}}",
  },
  constraintShort: {
    fault: "A restrição do Solver em {cell} não chega a {second}, que tem a mesma fórmula e um limite ao lado.",
    remedy: "Estenda os dois intervalos.",
  },
  limitsShifted: {
    fault: "O Solver compara {cell} com {second}, que está deslocado em uma célula.",
    remedy: "Aponte a restrição para {third}.",
  },
  objectiveConstant: {
    fault: "O objetivo {cell} não depende do plano, por isso o Solver considera ótimo qualquer plano.",
    remedy: "Faça dele uma fórmula das células variáveis.",
  },
  objectiveShifted: {
    fault: "O objetivo {cell} multiplica o plano por células que não são os seus custos.",
    remedy: "Faça com que os dois intervalos sejam exatamente os custos e o plano.",
  },
  objectiveOmits: {
    fault: "O objetivo {cell} deixa de fora {others, list}, por isso o Solver envia por ali de graça.",
    remedy: "Estenda-o ao plano inteiro.",
  },
  wrongSense: {
    fault:
      "O Solver está configurado para {sense, select, max {maximizar} other {minimizar}} {cell}, que a planilha chama de “{caption}”.",
    remedy: "Escolha {sense, select, max {Mín.} other {Máx.}} no Solver ou corrija o rótulo.",
  },
  valueOf: {
    fault: "O Solver está configurado para atingir um valor dado, e não o melhor.",
    remedy: "Escolha Mín. ou Máx. em vez de “Valor de”.",
  },
  freeRoutes: {
    fault:
      "{count, plural, =1 {{cell} não contém um número, por isso o Solver considera essa rota gratuita, e não fechada.} other {{count, number} custos ({cells, list}) não são números, por isso o Solver considera essas rotas gratuitas, e não fechadas.}}",
    remedy:
      "Adicione uma restrição que fixe em 0 cada uma dessas células do plano, ou digite 0 se a rota for gratuita.",
  },
  textPrices: {
    fault:
      "{count, plural, =1 {O custo em {cells, list} está armazenado} other {Os custos em {cells, list} estão armazenados}} como texto, que SOMARPRODUTO conta como 0.",
    remedy: "Digite cada um de novo como número.",
  },
  bigNumberUsed: {
    fault: "O plano envia ao custo de {price, number} em {cells, list}, que parece representar uma rota fechada.",
    remedy: "Digite x ali e otimize, para ver se existe algum plano real.",
  },
  totalMisses: {
    fault: "O total de {name} em {cell} deixa de fora {others, list}, por isso o que é enviado ali escapa ao limite.",
    remedy: "Amplie o intervalo.",
  },
  totalExceeds: {
    fault:
      "O total de {name} em {cell} também soma {others, plural, =0 {células com o sinal errado} other {{others, list}}}.",
    remedy: "Faça-o somar apenas as rotas de {name}.",
  },
  noConstraint: {
    fault:
      "Nenhuma restrição vincula {names, list} {cells, plural, =0 {a uma quantidade} other {{names, plural, =1 {à quantidade} other {às quantidades}} em {cells, list}}}.",
    remedy: "Adicione uma restrição entre cada total e sua quantidade.",
  },
  limitDiffers: {
    fault:
      "O Solver compara o total de {name} em {cell} com {saved, number}, mas a tabela tem {shown, number}{cells, plural, =1 {} other { em {second}}}.",
    remedy: "Aponte a restrição para a célula da tabela.",
  },
  drawnLimitDiffers: {
    fault: "O Solver compara {cell} com {saved, number}, mas a planilha mostra {shown, number} em {second}.",
    remedy: "Aponte a restrição para {second}.",
  },
  signDiffers: {
    fault: "A restrição do Solver em {cells, list} é {saved}, mas a planilha mostra {shown}.",
    remedy: "Use o mesmo sinal nos dois. O Solver segue a própria caixa de diálogo, e não os sinais da planilha.",
  },
  drawnOnly: {
    fault: "A planilha mostra uma restrição em {cells, list} que o Solver não tem.",
    remedy: "Adicione-a em “Modelo” ou no Solver.",
  },
  unbalancedEquations: {
    fault:
      "Tanto as ofertas quanto as demandas são igualdades ({cells, list}), mas a oferta é {supply, number} e a demanda é {demand, number}.",
    remedy:
      "{scarce, select, true {Use = para as ofertas e ≤ para as demandas.} other {Use ≤ para as ofertas e = para as demandas.}}",
  },
  shipsNothing: {
    fault: "As restrições em {cells, list} só impõem limites superiores, por isso não enviar nada satisfaz todas.",
    remedy:
      "{scarce, select, true {Use = para as ofertas e ≤ para as demandas.} other {Use ≤ para as ofertas e = para as demandas.}}",
  },
  wrongRelations: {
    fault:
      "Os sinais das restrições em {cells, list} não servem para uma oferta de {supply, number} e uma demanda de {demand, number}.",
    remedy:
      "{scarce, select, true {Use = para as ofertas e ≤ para as demandas.} other {Use ≤ para as ofertas e = para as demandas.}}",
  },
  negativeAllowed: {
    fault: "O Solver pode pôr quantidades negativas em {cells, list}.",
    remedy: "Marque Tornar Variáveis Irrestritas Não Negativas.",
  },
  engine: {
    fault:
      "O modelo é linear, mas o Solver está configurado com o método {evolutionary, select, true {Evolutionary} other {GRG Não Linear}}, que é mais lento e pode parar antes do ótimo.",
    remedy: "Escolha LP Simplex.",
  },
  needlessIntegers: {
    fault:
      "A restrição de número inteiro em {cells, list} é desnecessária: com ofertas e demandas inteiras, o LP Simplex já dá um plano inteiro.",
    remedy: "Exclua-a para obter o Relatório de Sensibilidade do Solver.",
  },
  tolerance: {
    fault:
      "O Solver está configurado para parar quando estiver a até {percent, number}% do ótimo, o que explicaria a diferença.",
    remedy: "Nas opções do Solver, defina Nível de Número Inteiro Ideal (%) como 0.",
  },
  ignoresWhole: {
    fault:
      "O Solver está configurado para ignorar as restrições de número inteiro, por isso pode pôr frações em {cells, list}. Aqui os valores são mantidos inteiros.",
    remedy: "Nas opções do Solver, desmarque Ignorar Restrições de Números Inteiros.",
  },
  tooManyCells: {
    fault: "O plano tem {count, number} células, e o Solver do Excel recusa mais de {limit, number}.",
    remedy: "Use Otimizar.",
  },
};
