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
    resultEdited:
      "El resultado anterior en {result} se cambió o se movió, así que quedó como estaba. Bórrelo, o elija un área vacía o una hoja nueva.",
    resultTypedIn:
      "Se escribió en {cells}, dentro del resultado anterior en {result}, así que este quedó como estaba. Borre {cells}, o elija un área vacía o una hoja nueva.",
    resultCommented:
      "El resultado anterior en {result} tiene una nota o un comentario en {cells}, así que quedó como estaba. Elimine la nota o el comentario, o elija un área vacía o una hoja nueva.",
    resultDrawnOn:
      "«{shape}» está sobre el resultado anterior en {result}, así que este quedó como estaba. Aparte ese objeto, o elija un área vacía o una hoja nueva.",
    resultHighlighted:
      "El resultado anterior en {result} se resaltó o cambió de formato, así que quedó como estaba. Bórrelo, o elija un área vacía o una hoja nueva.",
    resultUnchecked:
      "No se pudo comprobar si el resultado anterior en {result} tiene resaltados o notas suyos, así que quedó como estaba. Bórrelo, o elija un área vacía o una hoja nueva.",
    hiddenRows:
      "Algunas filas de {cells} están ocultas o filtradas. Muéstrelas, o ponga el resultado en una hoja nueva.",
    pastTheEdge: "El resultado se saldría de la hoja. Elija una celda más arriba o más a la izquierda.",
    formulaInPlan:
      "{cells} contiene una fórmula o datos vinculados, así que no se cambió ninguna de sus celdas. Bórrela si el plan debe ir ahí.",
    planCellsLost:
      "Ya no se encuentran algunas celdas en las que se puso el plan (en {cells}), así que no se cambió nada. Si las movió, ordenó o eliminó, deshágalo e inténtelo de nuevo. Si las olvida, se pierde lo que tenían antes.",
    notAnAmount:
      "{cells} contiene ahora una fórmula o texto, que nunca se sobrescriben al restaurar, así que no se cambió nada. Si llegó ahí al insertar o eliminar celdas, deshágalo. Si no, borre la celda y restaure de nuevo.",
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
  otherTotal:
    "El plan está en sus celdas, pero Excel calcula {shown} en {cell}, y no nuestro total de {total, number}. Quizá leímos mal una fórmula, así que no confíe en este plan.",
  notMended:
    "El plan está en sus celdas. Su modelo conserva el error, así que {cell} muestra {shown} y no {total, number}. Corríjalo como se indica arriba.",
  sameTotal:
    "El plan está en sus celdas, pero {cell} sigue mostrando {shown}, y no nuestro total de {total, number}. Si sigue igual cuando Excel haya calculado (F9), no confíe en este plan.",
  putOverEdits: "{edited} El plan nuevo reemplazará eso. ¿Qué debe volver al restaurar?",
  putKeepingEdits: "Poner el plan y recordar mis cambios",
  putKeepingFirst: "Poner el plan y recordar los valores iniciales",
  outdated: "Los datos han cambiado, así que sus celdas quedaron como estaban. Optimice de nuevo primero.",
  missing: "Algunas rutas del plan no tienen celda en su hoja, así que sus celdas quedaron como estaban.",
  restore: "Restaurar mis celdas",
  restored: "Sus celdas vuelven a tener lo de antes.",
  restRestored: "Sus cambios se conservan, y las demás celdas vuelven a tener lo de antes.",
  edited: "{first} ha cambiado desde que se puso el plan.",
  severalEdited:
    "{first} y {others, plural, one {# celda más} other {# celdas más}} han cambiado desde que se puso el plan.",
  forget: "Olvidar esas celdas",
  forgotten: "Esas celdas quedan olvidadas, y no se cambió ninguna de las suyas.",
  keepEdits: "Restaurar solo las demás",
  overwriteEdits: "Restaurarlas todas",
};
