export const excel = {
  failures: {
    editing: "Todavía se está editando una celda. Presione Entrar o Esc en la hoja e inténtelo de nuevo.",
    busy: "Excel no puede hacerlo ahora. Si está editando una celda, presione Entrar; si hay un cuadro de diálogo abierto, ciérrelo. Luego inténtelo de nuevo.",
    noCellsSelected:
      "Seleccione un solo bloque de celdas, no un gráfico, una forma ni varias áreas, e inténtelo de nuevo.",
    severalAreas: "Hay varias áreas seleccionadas. Seleccione un solo bloque de celdas e inténtelo de nuevo.",
    emptySelection: "Las filas o columnas seleccionadas están vacías. Seleccione las celdas que tienen sus números.",
    sheetMissing: "No hay ninguna hoja llamada «{sheet}». Revise el nombre e inténtelo de nuevo.",
    sheetProtected:
      "La hoja «{sheet}» está protegida. Elija Revisar > Desproteger hoja, o ponga el resultado en una hoja nueva.",
    workbookProtected:
      "El libro está protegido y no admite hojas nuevas. Desactive Revisar > Proteger libro, o ponga el resultado en un área vacía.",
    readOnly: "El libro es de solo lectura. Habilite la edición o guarde una copia e inténtelo de nuevo.",
    otherWorkbookFocused: "Hay otro libro en primer plano. Haga clic en una celda de este e inténtelo de nuevo.",
    tooLarge:
      "La hoja «{sheet}» ocupa {cells}, más que el límite de {limit, number} costos. Elimine las celdas sueltas que estén lejos de la tabla, o copie la tabla a una hoja aparte.",
    tooMuchAtOnce:
      "Excel para la Web no puede transferir tantos datos a la vez. Abra el libro en la aplicación de escritorio e inténtelo de nuevo.",
    areaNotEmpty: "Hace falta que {needed} esté vacío, pero {cells} está en uso. Elija un área vacía o una hoja nueva.",
    hiddenRows:
      "Algunas filas de {cells} están ocultas o filtradas. Muéstrelas, o ponga el resultado en una hoja nueva.",
    pastTheEdge: "El resultado se saldría de la hoja. Elija una celda más arriba o más a la izquierda.",
    formulaInPlan:
      "{cells} contiene una fórmula o datos vinculados, así que no se cambió ninguna de sus celdas. Bórrela si el plan debe ir ahí.",
    planProtected: "La hoja «{sheet}» está protegida. Elija Revisar > Desproteger hoja e inténtelo de nuevo.",
    tooManyPlanCells:
      "Un plan se puede poner como máximo en {limit, number} de sus celdas. Copie las cantidades del resultado completo.",
    cannotCheck:
      "La comprobación necesita una hoja aparte, y este libro no admite hojas nuevas. Hágala en un libro nuevo y vacío.",
    cannotRemember:
      "Otra versión del complemento guardó celdas en este libro, así que las suyas no se podrían restaurar después. Copie las cantidades del resultado completo.",
    cancelled: "Cancelado.",
    unknown: "Excel informó de un problema: «{detail}». Inténtelo de nuevo y, si se repite, vuelva a abrir el panel.",
  },
  unnamedSheet: {
    sheetMissing: "Se eliminó una hoja o se le cambió el nombre. Revise los rangos e inténtelo de nuevo.",
    sheetProtected:
      "Excel no permitió el cambio. Compruebe que el libro no esté protegido ni sea de solo lectura e inténtelo de nuevo.",
  },
  halfWay: "La escritura quedó a medias. Sus celdas no cambiaron, y puede repetirla sin riesgo. {reason}",
};

export const ownCells = {
  put: "Poner el plan en mis celdas",
  wasPut: "El plan está en sus celdas.",
  outdated: "Los datos han cambiado, así que sus celdas quedaron como estaban. Optimice de nuevo primero.",
  missing: "Algunas rutas del plan no tienen celda en su hoja, así que sus celdas quedaron como estaban.",
  restore: "Restaurar mis celdas",
  restored: "Sus celdas vuelven a tener lo de antes.",
  restRestored: "Sus cambios se conservan, y las demás celdas vuelven a tener lo de antes.",
  edited: "{first} ha cambiado desde que se puso el plan.",
  severalEdited:
    "{first} y {others, plural, one {# celda más} other {# celdas más}} han cambiado desde que se puso el plan.",
  keepEdits: "Restaurar solo las demás",
  overwriteEdits: "Restaurarlas todas",
};
