export { NewSitesCurve, WhatIfView } from "./WhatIfView";
