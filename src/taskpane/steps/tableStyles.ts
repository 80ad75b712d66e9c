import { makeStyles, tokens } from "@fluentui/react-components";

/** Rows have known heights, so that the contour can be laid over the cells without measuring them. */
export const HEIGHTS = { cell: 50, foot: 40 };
/** Of the type, in pixels, and from one line of it to the next. */
export const SIZES = { aside: 10, name: 11, price: 11, margin: 12, amount: 13 };
export const LINE = 12;

const rule = `1px solid ${tokens.colorNeutralStroke1}`;

/** Forced colours drop shadows and fills, so what they mark is outlined instead. */
export const FORCED = "@media (forced-colors: active)";

export const useTableStyles = makeStyles({
  sheet: { position: "relative" },
  table: {
    width: "100%",
    tableLayout: "fixed",
    borderSpacing: 0,
    fontSize: `${SIZES.margin}px`,
    lineHeight: `${LINE}px`,
    fontVariantNumeric: "tabular-nums",
    textAlign: "center",
    whiteSpace: "nowrap",
    "& th, & td": { boxSizing: "border-box", padding: 0, borderRight: rule, borderBottom: rule },
    "& tbody tr": { height: `${HEIGHTS.cell}px` },
    "& tfoot tr": { height: `${HEIGHTS.foot}px` },
    "& thead, & tfoot": { position: "sticky", top: 0, bottom: 0, zIndex: 4 },
    "& tr > :first-child": { position: "sticky", left: 0, zIndex: 3 },
    "& tr > :last-child": { position: "sticky", right: 0, zIndex: 3 },
  },
  margin: {
    backgroundColor: tokens.colorNeutralBackground3,
    fontWeight: tokens.fontWeightSemibold,
  },
  name: { fontSize: `${SIZES.name}px`, fontWeight: tokens.fontWeightRegular },
  turned: {
    display: "inline-block",
    verticalAlign: "top",
    writingMode: "vertical-rl",
    transform: "rotate(180deg)",
    textAlign: "start",
  },
  aside: {
    color: tokens.colorNeutralForeground2,
    fontSize: `${SIZES.aside}px`,
    whiteSpace: "normal",
    overflowWrap: "normal",
    fontWeight: tokens.fontWeightRegular,
  },
  cell: {
    position: "relative",
    backgroundColor: tokens.colorNeutralBackground1,
    "> span": { position: "absolute", zIndex: 2, fontSize: `${SIZES.price}px` },
    ":focus-visible": { outline: `2px solid ${tokens.colorStrokeFocus2}`, outlineOffset: "-2px" },
  },
  basic: { backgroundColor: tokens.colorBrandBackground2 },
  pickable: { cursor: "pointer", ":hover": { backgroundColor: tokens.colorNeutralBackground1Hover } },
  current: {
    boxShadow: `inset 0 0 0 2px ${tokens.colorCompoundBrandStroke}`,
    [FORCED]: { ":not(:focus-visible)": { outline: "2px solid Highlight", outlineOffset: "-2px" } },
  },
  step: { top: "2px", left: "3px", color: tokens.colorNeutralForeground3, fontStyle: "italic" },
  price: { top: "2px", right: "3px", backgroundColor: "inherit" },
  criterion: { bottom: "2px", left: "3px", color: tokens.colorNeutralForeground3, backgroundColor: "inherit" },
  helpful: { color: tokens.colorStatusDangerForeground3, fontWeight: tokens.fontWeightBold },
  sign: { position: "absolute", right: "2px", bottom: "2px", fontSize: tokens.fontSizeBase300 },
  amount: {
    position: "relative",
    zIndex: 2,
    display: "inline-block",
    minWidth: "10px",
    minHeight: tokens.lineHeightBase100,
    paddingInline: "2px",
    verticalAlign: "middle",
    borderRadius: tokens.borderRadiusCircular,
    backgroundColor: "inherit",
    fontSize: `${SIZES.amount}px`,
    lineHeight: tokens.lineHeightBase100,
    fontWeight: tokens.fontWeightSemibold,
  },
  corner: {
    boxShadow: `0 0 0 1.5px ${tokens.colorCompoundBrandStroke}`,
    [FORCED]: { outline: "1.5px solid Highlight" },
  },
  leaving: {
    color: tokens.colorStatusDangerForeground3,
    outline: `2px dashed ${tokens.colorStatusDangerForeground3}`,
    outlineOffset: "-2px",
  },
  contour: {
    position: "absolute",
    zIndex: 1,
    pointerEvents: "none",
    "> svg": { display: "block", width: "100%", height: "100%" },
    "& polygon": {
      fill: "none",
      stroke: tokens.colorCompoundBrandStroke,
      strokeWidth: "2px",
      vectorEffect: "non-scaling-stroke",
      [FORCED]: { stroke: "Highlight" },
    },
  },
});
