export const model = {
  size: "{cells, plural, one {# célula variável} other {# células variáveis}}{binary, plural, =0 {} one {, # binária} other {, # binárias}}{whole, plural, =0 {} one {, # inteira} other {, # inteiras}}; {constraints, plural, one {# restrição} other {# restrições}}",
  goal: "{goal, select, max {Maximizar} min {Minimizar} other {Atingir {target, number} em}} {objective}",
  noObjective: "Sem objetivo: serve qualquer plano que satisfaça as restrições",
  named: "{name} ({cell})",
  total: "Total",
  optimal: "ótimo",
  met: "satisfaz todas as restrições",
  withinPercent: "a até {percent, number}% do ótimo",
  within: "a até {gap, number} do ótimo",
  unproven: "não se sabe se é o ótimo",
  bestFound: "o melhor encontrado",
  bound: "Nenhum plano totaliza {sense, select, max {mais} other {menos}} que {bound, number}.",
  tooWide:
    "Os números do modelo diferem demais em grandeza para provar que este plano é o melhor. Reduza ao máximo as constantes muito grandes.",
  nearEnough: "A busca parou porque resta muito pouco a ganhar.",
  stopped: "A busca foi interrompida.",
  starts:
    "A busca partiu de {tried, plural, one {# ponto} other {# pontos}} e chegou a este total a partir de {agreed, number}. Ainda pode existir um plano melhor.",
  clash:
    "{count, plural, =1 {Nenhum plano satisfaz esta restrição} other {Nenhum plano satisfaz estas restrições ao mesmo tempo}}{whole, select, true { com números inteiros} other {}}: {constraints, list, full}. {count, plural, =1 {Relaxe-a ou exclua-a} other {Relaxe ou exclua uma delas}}.",
  constraint: "{name} {relation} {limit}",
  runaway:
    "Não existe plano ótimo: {name} pode variar sem limite, e o total melhora junto. Adicione uma restrição que imponha um limite, ou confira se o objetivo deveria ser {sense, select, max {Mín.} other {Máx.}}",
  unfinished: {
    time: "Nenhum plano foi encontrado no tempo permitido. Simplifique o modelo ou use a linha de comando com um --time-limit maior.",
    search:
      "A busca não encontrou um plano que satisfaça todas as restrições, embora possa existir. Digite nas células variáveis um plano que quase as satisfaça, dê a cada uma um limite superior e um inferior, ou afrouxe uma restrição.",
    size: "Este modelo não é linear e é grande demais para a busca: pode ter {cells, number} células variáveis, e {formulas, number} restrições e operações não lineares. Divida-o ou torne-o linear.",
    scale:
      "Nenhum plano passou na verificação com as fórmulas do próprio modelo, por isso nenhum é apresentado. Talvez os números tenham grandezas muito diferentes. Reduza ao máximo as constantes muito grandes ou mude as unidades.",
  },
  isAsWritten: "Esta é a resposta para o modelo como está escrito.",
  whenMended:
    "Depois de corrigido, {outcome, select, same {o total não muda} optimal {o total é {total, number}} feasible {o melhor total encontrado é {total, number}} infeasible {não existe plano} unbounded {o total pode melhorar sem fim} other {o total pode ser outro}}.",
  isMended:
    "Esta é a resposta para o modelo corrigido. Como está escrito, ele {outcome, select, same {dá o mesmo total} optimal {dá {total, number}} feasible {dá {total, number} ou melhor} infeasible {não tem solução} unbounded {pode melhorar sem fim} other {não tem resposta}}.",
  mendFirst:
    "O modelo do Solver não diz o mesmo que a sua tabela. Esta guia trabalha com a tabela, por isso precisa do modelo corrigido.",
  offers: {
    mend: "Usar o modelo corrigido",
    asWritten: "Usar como está escrito",
    anyPlan: "Buscar qualquer plano válido",
  },

  sheet: "Resultado do modelo",
  title: "Resultado do modelo do Solver",
  about: "As células citadas aqui estão na planilha {sheet}.",
  changing: "Células variáveis",
  constraints: "Restrições",
  sensitivity: "Sensibilidade das células variáveis",
  name: "Nome",
  cell: "Célula",
  value: "Valor final",
  limit: "Limite",
  slack: "Folga",
  shadowPrice: "Preço sombra",
  reducedCost: "Custo reduzido",
  reducedGradient: "Gradiente reduzido",
  multiplier: "Multiplicador de Lagrange",
  coefficient: "Coeficiente no objetivo",
  increase: "Aumento permitido",
  decrease: "Redução permitida",
  noLimit: "sem limite",
  binding: "Uma restrição com folga 0 está ativa.",
  shadowNote:
    "O preço sombra é o efeito no total de uma unidade a mais no limite. Ele vale enquanto o limite não varia além do permitido.",
  reducedNote:
    "O custo reduzido é o efeito no total de uma unidade a mais em uma célula que está no seu limite. O plano continua ótimo enquanto um só coeficiente varia, sem passar do permitido.",
  wholeNote: "Um modelo com números inteiros não tem preços sombra nem faixas de variação.",
  multiplierNote:
    "Um multiplicador de Lagrange indica a que taxa o total muda quando o limite começa a subir. Só vale para mudanças pequenas.",
  gradientNote:
    "Um gradiente reduzido indica a que taxa o total muda quando uma célula que está no limite começa a subir.",
  values: "Esta planilha contém valores e não acompanha o seu modelo. Otimize de novo após uma alteração.",
};
