import {
  type BrandVariants,
  createDarkTheme,
  createHighContrastTheme,
  createLightTheme,
  type Theme,
} from "@fluentui/react-components";

const greens: BrandVariants = {
  10: "#03160B",
  20: "#052513",
  30: "#07331B",
  40: "#094123",
  50: "#0A4F29",
  60: "#0C5F32",
  70: "#0F703B",
  80: "#107C41",
  90: "#218D51",
  100: "#55B17E",
  110: "#60BD82",
  120: "#7BC998",
  130: "#96D5AD",
  140: "#B1E1C2",
  150: "#CAEAD8",
  160: "#E7F5EC",
};

type OfficeTheme = Partial<Pick<Office.OfficeTheme, "isDarkTheme" | "bodyBackgroundColor">>;

/** Older hosts give only colours, and some give no theme at all. */
export function isDark(theme: OfficeTheme | undefined): boolean {
  const channels = /^#?(\w\w)(\w\w)(\w\w)$/.exec(theme?.bodyBackgroundColor ?? "")?.slice(1);
  return channels ? channels.every((channel) => parseInt(channel, 16) < 128) : (theme?.isDarkTheme ?? false);
}

/** Office's dark themes are shades of grey. Only high contrast is pure black. */
export function isHighContrast(theme: OfficeTheme | undefined): boolean {
  return /^#?0{6}$/.test(theme?.bodyBackgroundColor ?? "");
}

/** Excel's green, light or dark as Office is, unless Office is in high contrast. */
export function themeFor(theme: OfficeTheme | undefined): Theme {
  if (isHighContrast(theme)) return createHighContrastTheme();
  return isDark(theme) ? createDarkTheme(greens) : createLightTheme(greens);
}
