export const compare = {
  same: "Seu plano é igual ao nosso, e o total de {total, number} é ótimo.",
  equallyGood: "Seu plano difere do nosso, mas é igualmente bom: os dois atingem o ótimo, {total, number}.",
  worse:
    "Seu plano {sense, select, max {rende} other {custa}} {theirs, number}, ou seja, {gap} a {sense, select, max {menos} other {mais}} que o ótimo, {ours, number}.",
  worseInModel:
    "Seu plano totaliza {theirs, number}, ou seja, {gap} a {sense, select, max {menos} other {mais}} que o ótimo, {ours, number}.",
  beaten:
    "Seu plano totaliza {theirs, number}, ou seja, {gap} a {sense, select, max {menos} other {mais}} que o melhor encontrado, {ours, number}.",
  localOptimum:
    "É apenas um ótimo local: nenhuma mudança pequena o melhora, por isso o método GRG Não Linear do Solver para nele.",
  meetsAll: "Seu plano satisfaz todas as restrições, e é só isso que este modelo pede.",
  undecided: "Seu plano satisfaz todas as restrições, mas não há um ótimo com que compará-lo.",
  unbeaten: "Seu plano satisfaz todas as restrições, e a busca não encontrou nenhum melhor.",
  bestFound: "O melhor plano encontrado totaliza {total, number}.",
  cause: "A causa é um erro no modelo do Solver. {text}",
  shown:
    "Sua planilha mostra {shown, number} em {cell} porque a fórmula calcula errado o total do plano. Com os valores da tabela, o plano totaliza {total, number}.",
  withPercent: "{gap, number} ({percent, number}%)",
  breaks: "Seu plano viola um limite: {fault}.",
  alsoBreaks: "{fault}.",
  faults: {
    sends: "{name} envia {amount, number}, mas {over, select, true {só tem} other {deve enviar}} {limit, number}",
    receives:
      "{name} recebe {amount, number}, mas {over, select, true {só precisa de} other {precisa de}} {limit, number}",
    passes:
      "{name} envia {amount, number}, descontado o que recebe, mas esse saldo deve ser {over, select, true {no máximo} other {no mínimo}} {limit, number}",
    negative: "{name} leva uma quantidade negativa, {amount, number}",
    closed: "a rota {name} está fechada, mas leva {amount, number}",
    capacity: "{name} leva {amount, number}, acima da capacidade de {limit, number}",
    minimum: "{name} leva {amount, number}, abaixo do mínimo de {limit, number}",
    minimumLoad: "{name} leva {amount, number}, abaixo da carga mínima de {limit, number}",
    safetyStock: "{name} guarda {amount, number}, abaixo do estoque de segurança de {limit, number}",
    maxDistance: "{name} leva {amount, number}, mas é longa demais",
    maxTime: "{name} leva {amount, number}, mas demora demais",
    leadTimes: "{name} leva {amount, number}, que chega depois do último período",
    limit: "não se cumpre “{name}”",
    handles: "{name} movimenta {amount, number}, acima da capacidade de {limit, number}",
    split: "{name} recebe por {amount, number} rotas em vez de uma",
    forced:
      "a instalação {name} {over, select, true {está em uso, mas deve ficar fechada} other {está fechada, mas deve ficar aberta}}",
    sites: "o número de instalações abertas é {amount, number}, mas deve ser {limit, number}",
    constraint:
      "{name} vale {amount, number}, mas deve ser {relation, select, equal {exatamente} most {no máximo} other {no mínimo}} {limit, number}",
    target: "{name} vale {amount, number}, mas deve ser exatamente {limit, number}",
    whole: "{name} vale {amount, number}, mas deve ser um número inteiro",
    binary: "{name} vale {amount, number}, mas deve ser 0 ou 1",
    belowZero: "{name} vale {amount, number}, mas não pode ser menor que 0",
    different:
      "{name} vale {amount, number}, mas deve ser um inteiro de 1 a {limit, number} que não esteja em outra célula do grupo",
    error: "{name} dá um valor de erro",
  },
  moreBroken: "Ele viola mais {rest, plural, one {# limite} other {# limites}}.",
  optimum: "O melhor plano que respeita todos os limites totaliza {total, number}.",
  noOptimum: "Este problema não tem plano ótimo. Use Otimizar para saber por quê.",
  noCells: "Nenhum plano foi encontrado para comparar. Escolha o intervalo que contém o plano atual.",
  empty: "Ainda não há plano para comparar: execute o Solver ou preencha as células do plano e compare de novo.",
  unreadable: "Não foi possível ler o seu plano.",
  unsupported: "Não foi possível ler um problema nesta planilha, por isso não há o que comparar.",

  contour: {
    both: "Para melhorá-lo, envie {shift, number} a mais em {gaining, list, full} e {shift, number} a menos em {losing, list, full}.",
    more: "Para melhorá-lo, envie {shift, number} a mais em {gaining, list, full}.",
    less: "Para melhorá-lo, envie {shift, number} a menos em {losing, list, full}.",
  },
  contourGain:
    "Cada unidade altera o total em {terms} = {criterion, number}, logo este circuito o altera em {criterion, number} × {shift, number} = {change, number}.",

  sheet: "Comparação",
  title: "Seu plano e o melhor",
  theirs: "Seu plano",
  ours: "Melhor plano",
  about: "As células citadas aqui estão na planilha {sheet}.",
  marked: "Uma célula sombreada com {mark} difere entre os dois planos.",
  onlyUsed: "O que é 0 nos dois planos foi omitido.",
  findings: "O modelo do Solver",
  noFindings: {
    network: "O objetivo do modelo dá preço a todas as rotas, e suas restrições ligam cada local à sua quantidade.",
    model:
      "Não foi visto no modelo nenhum intervalo curto ou deslocado. Cabe a você conferir se ele diz o que você quer.",
  },
  finding: "{severity, select, mistake {Erro} other {Sugestão}}: {text}",
  asWritten: "Esta planilha contém valores e não acompanha a sua tabela. Compare de novo após uma alteração.",

  setUp: {
    sheet: "Modelo do Solver",
    title: "Modelo para o Solver do Excel",
    instruction: "Escolha Dados > Solver e clique em Resolver. Depois volte a Comparar.",
    tooManyCells:
      "O plano tem {cells, number} células, por isso o Solver do Excel vai recusá-lo: ele aceita no máximo {limit, number}. Use Otimizar.",
    relation: "Sinal",
    settings: "Parâmetros do Solver",
    ifEmpty: "Se a caixa de diálogo do Solver abrir vazia, preencha-a assim.",
    objective: "Definir Objetivo: {cell}",
    sense: "Para: {sense, select, max {Máx.} other {Mín.}}",
    plan: "Alterando Células Variáveis: {cells}",
    constraint: "Sujeito às Restrições: {left} {relation} {right}",
    nonNegative: "Tornar Variáveis Irrestritas Não Negativas: marcado",
    engine: "Selecionar um Método de Solução: LP Simplex",
    live: "Os valores e as quantidades acompanham a sua tabela. Configure de novo se você abrir ou fechar uma rota, ou se mudar qual é maior, a oferta ou a demanda.",
  },
};

export const compareTab = {
  intro:
    "Veja quanto o melhor plano economiza sobre o atual. Se a planilha tiver um modelo do Solver, procure erros nele e no plano dele.",
  compare: "Comparar",
  comparing: "Comparando…",
  outdated: "A pasta de trabalho mudou desde então. Compare de novo.",
  planField: {
    label: "Plano atual",
    take: "Usar a seleção como plano atual",
    show: "Mostrar o plano atual na planilha",
  },
  planHint: "Se ele não for encontrado, selecione as quantidades em qualquer planilha e clique na seta.",
  lookedFor: "Automático",

  plans:
    "{differing, plural, =0 {Os dois planos} one {Os planos diferem em # rota} other {Os planos diferem em # rotas}}",
  plansInCells:
    "{differing, plural, =0 {Os dois planos} one {Os planos diferem em # célula} other {Os planos diferem em # células}}",
  route: "Rota",
  theirs: "Seu",
  today: "Atual",
  ours: "Melhor",
  difference: "Diferença",
  totals: { min: "Custo total", max: "Lucro total" },

  findings: "O modelo do Solver",
  severities:
    "{severity, select, mistake {{count, plural, =1 {Erro} other {Erros}}} other {{count, plural, =1 {Sugestão} other {Sugestões}}}}",

  write: "Gravar a comparação",
  written: "A comparação está em “{sheet}”.",

  setUp: "Configurar o Solver para mim",
  setUpHint: "Grava esta tabela em uma nova planilha, pronta para o Solver do Excel.",
  correct: "Configurar o modelo corrigido",
  correctHint: "Grava-o em uma nova planilha. O seu modelo fica como está.",
  noTable: "O Solver só pode ser configurado para uma tabela de custos com oferta e demanda.",
  wasSetUp: "O Solver está configurado em “{sheet}”",
  nextSteps:
    "Abra Dados > Solver, clique em Resolver e depois em Comparar, aqui. Se a caixa de diálogo do Solver estiver vazia, preencha-a assim:",
  tooManyCells:
    "O Solver do Excel aceita no máximo {limit, number} células variáveis, por isso vai recusar este modelo. Use Otimizar para resolvê-lo.",
};
