export const saving = {
  verdicts: {
    saves:
      "O melhor plano {sense, select, max {rende {money} a mais que o atual} other {economiza {money} em relação ao atual}}{besides, select, delivers { e entrega {amount, number} a mais} other {}}.",
    same: "{besides, select, delivers {O melhor plano entrega {amount, number} a mais que o atual, com o mesmo total.} keeps {O melhor plano tem o mesmo total que o atual e respeita todos os limites.} other {O plano atual já é tão bom quanto o melhor.}}",
    dearer:
      "Não há economia: o melhor plano {sense, select, max {rende {money} a menos} other {custa {money} a mais}} que o atual{besides, select, delivers {, mas entrega {amount, number} a mais} keeps {, mas respeita todos os limites} other {}}.",
    lessDelivered:
      "Os totais não são comparáveis: o melhor plano {sense, select, max {rende {money} a mais} other {custa {money} a menos}} que o atual, mas entrega {amount, number} a menos.",
    unpriced: "Não se sabe a economia, porque o plano atual envia {amount, number} por rotas sem custo informado.",
  },
  unread: "Não se sabe a economia, porque não foi possível ler o plano atual.",
  withPercent: "{money} ({percent, number}%)",
  today:
    "O plano atual{range, select, none {} other { ({range})}} {figures}.{isPart, select, true { Esse total deixa de fora o que não tem custo informado.} other {}}",
  best: "O melhor plano{isUnfinished, select, true { encontrado até agora} other {}} {figures}.",
  figures:
    "{sense, select, max {rende} other {custa}} {total} e {unmet, plural, =0 {atende toda a demanda} other {deixa de atender uma demanda de {unmet, number}}}",
  breaks: "O plano atual viola um limite: {fault}.",

  largest: "As alterações que mais importam",
  worth: "{effect, select, loss {Custa} max {Rende} other {Economiza}} {money}",
  instead: "enviar {amount, number} para {to} a partir de {from}, em vez de {old}",
  more: "enviar {amount, number} a mais em {route}",
  less: "enviar {amount, number} a menos em {route}",
  open: "abrir {name}",
  close: "fechar {name}",
  costs: {
    trucks: "a diferença nos caminhões",
    fixed: "a diferença nos custos fixos das rotas",
    holding: "a diferença no estoque",
    partLoads: "a mudança nas cargas fracionadas",
    minimumCharges: "a mudança nas cobranças mínimas",
    measures: "a mudança nas medidas com preço",
    substitutes: "a mudança nos substitutos",
    shortage: "a diferença nas faltas",
  },
  others: "todo o resto",
  outdated: "O plano atual mudou desde então. Otimize de novo para ver a economia.",

  label: "{sense, select, max {Ganho} other {Economia}}",
  noFigure: "{outcome, select, dearer {Não há} lessDelivered {Não comparável} other {Não se sabe}}",
  plan: "Plano atual",
  title: "O plano atual e o melhor",
};
