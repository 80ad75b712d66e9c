export const excel = {
  failures: {
    editing: "Uma célula ainda está sendo editada. Pressione Enter ou Esc na planilha e tente de novo.",
    busy: "O Excel não pode fazer isso agora. Se uma célula estiver sendo editada, pressione Enter; se houver uma caixa de diálogo aberta, feche-a. Depois tente de novo.",
    noCellsSelected:
      "Selecione um único bloco de células, e não um gráfico, uma forma ou várias áreas, e tente de novo.",
    severalAreas: "Há várias áreas selecionadas. Selecione um único bloco de células e tente de novo.",
    emptySelection: "As linhas ou colunas selecionadas estão vazias. Selecione as células que contêm os seus números.",
    sheetMissing: "Não há planilha chamada “{sheet}”. Confira o nome e tente de novo.",
    sheetProtected:
      "A planilha “{sheet}” está protegida. Escolha Revisão > Desproteger Planilha ou coloque o resultado em uma nova planilha.",
    workbookProtected:
      "A pasta de trabalho está protegida, por isso não é possível adicionar planilhas. Desative Revisão > Proteger Pasta de Trabalho ou coloque o resultado em uma área vazia.",
    readOnly: "A pasta de trabalho é somente leitura. Habilite a edição ou salve uma cópia e tente de novo.",
    otherWorkbookFocused: "Outra pasta de trabalho está em primeiro plano. Clique em uma célula desta e tente de novo.",
    tooLarge:
      "A planilha “{sheet}” usa {cells}, o que passa do limite de {limit, number} custos. Exclua as células soltas longe da tabela ou copie a tabela para uma planilha separada.",
    tooMuchAtOnce:
      "Isto é mais do que o Excel para a Web consegue transferir de uma vez. Abra a pasta de trabalho no aplicativo para computador e tente de novo.",
    areaNotEmpty:
      "O intervalo {needed} precisa estar vazio, mas {cells} está em uso. Escolha uma área vazia ou uma nova planilha.",
    resultEdited:
      "O resultado anterior em {result} foi alterado ou movido, por isso ficou como estava. Limpe-o ou escolha uma área vazia ou uma nova planilha.",
    resultTypedIn:
      "{cells} foi preenchida dentro do resultado anterior em {result}, por isso ele ficou como estava. Limpe {cells} ou escolha uma área vazia ou uma nova planilha.",
    resultCommented:
      "O resultado anterior em {result} tem uma anotação ou um comentário em {cells}, por isso ficou como estava. Exclua a anotação ou o comentário, ou escolha uma área vazia ou uma nova planilha.",
    resultDrawnOn:
      "“{shape}” está sobre o resultado anterior em {result}, por isso ele ficou como estava. Afaste esse objeto ou escolha uma área vazia ou uma nova planilha.",
    resultHighlighted:
      "O resultado anterior em {result} foi realçado ou formatado, por isso ficou como estava. Limpe-o ou escolha uma área vazia ou uma nova planilha.",
    resultUnchecked:
      "Não foi possível verificar se o resultado anterior em {result} tem realces ou anotações seus, por isso ele ficou como estava. Limpe-o ou escolha uma área vazia ou uma nova planilha.",
    hiddenRows:
      "Algumas linhas de {cells} estão ocultas ou filtradas. Reexiba-as ou coloque o resultado em uma nova planilha.",
    pastTheEdge: "Isto passaria da borda da planilha. Escolha uma célula mais acima ou mais à esquerda.",
    formulaInPlan:
      "{cells} contém uma fórmula ou dados vinculados, por isso nenhuma célula sua foi alterada. Limpe o conteúdo se o plano deve ficar ali.",
    planCellsLost:
      "Algumas células em que o plano foi colocado (em {cells}) não foram encontradas, por isso nada foi alterado. Se você as moveu, classificou ou excluiu, desfaça isso e tente de novo. Se esquecê-las, o que elas continham antes se perde.",
    notAnAmount:
      "{cells} agora contém uma fórmula ou texto, que a restauração nunca substitui, por isso nada foi alterado. Se foi parar ali ao inserir ou excluir células, desfaça isso. Caso contrário, limpe a célula e restaure de novo.",
    planProtected: "A planilha “{sheet}” está protegida. Escolha Revisão > Desproteger Planilha e tente de novo.",
    tooManyPlanCells:
      "Um plano pode ser colocado em no máximo {limit, number} células suas. Copie as quantidades do resultado completo.",
    cannotCheck:
      "A verificação precisa de uma planilha própria, e esta pasta de trabalho não aceita novas. Execute-a em uma pasta de trabalho nova e vazia.",
    cannotRemember:
      "Outra versão do suplemento guardou células nesta pasta de trabalho, por isso as suas não poderiam ser restauradas depois. Copie as quantidades do resultado completo.",
    cancelled: "Cancelado.",
    unknown: "O Excel informou um problema: “{detail}” Tente de novo e, se continuar, reabra o painel.",
  },
  unnamedSheet: {
    sheetMissing: "Uma planilha foi renomeada ou excluída. Confira os intervalos e tente de novo.",
    sheetProtected:
      "O Excel não permitiu a alteração. Confira se a pasta de trabalho não está protegida nem é somente leitura e tente de novo.",
  },
  halfWay: "A gravação parou no meio. Suas células não foram alteradas, e você pode repetir com segurança. {reason}",
};

export const ownCells = {
  put: "Colocar o plano nas minhas células",
  wasPut: "O plano está nas suas células.",
  otherTotal:
    "O plano está nas suas células, mas o Excel calcula {shown} em {cell}, e não o nosso total de {total, number}. Talvez tenhamos lido mal uma fórmula, por isso não confie neste plano.",
  notMended:
    "O plano está nas suas células. O seu modelo ainda tem o erro, por isso {cell} mostra {shown}, e não {total, number}. Corrija-o como indicado acima.",
  sameTotal:
    "O plano está nas suas células, mas {cell} ainda mostra {shown}, e não o nosso total de {total, number}. Se continuar assim depois que o Excel calcular (F9), não confie neste plano.",
  putOverEdits: "{edited} O novo plano vai substituir isso. O que deve voltar ao restaurar?",
  putKeepingEdits: "Colocar o plano e lembrar minhas edições",
  putKeepingFirst: "Colocar o plano e lembrar os valores iniciais",
  outdated: "Os dados mudaram, por isso suas células ficaram como estavam. Otimize de novo primeiro.",
  missing: "Algumas rotas do plano não têm célula na sua planilha, por isso suas células ficaram como estavam.",
  restore: "Restaurar minhas células",
  restored: "Suas células voltaram ao que eram.",
  restRestored: "Suas edições foram mantidas, e as outras células voltaram ao que eram.",
  edited: "{first} mudou desde que o plano foi colocado ali.",
  severalEdited:
    "{first} e mais {others, plural, one {# célula} other {# células}} mudaram desde que o plano foi colocado ali.",
  forget: "Esquecer essas células",
  forgotten: "Essas células foram esquecidas, e nenhuma célula sua foi alterada.",
  keepEdits: "Restaurar só as outras",
  overwriteEdits: "Restaurar todas",
};
