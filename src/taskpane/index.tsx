import { FluentProvider } from "@fluentui/react-components";
import { createRoot } from "react-dom/client";
import { en } from "../messages";
import { Pane } from "./Pane";
import { Message } from "./shared/Message";
import { MessagesContext } from "./shared/messages";
import { InputProvider } from "./state/useInput";
import { themeFor } from "./theme";

function open(inExcel: boolean): void {
  const theme = themeFor(inExcel ? Office.context.officeTheme : undefined);
  document.body.style.background = theme.colorNeutralBackground1;
  createRoot(document.getElementById("pane")!).render(
    <FluentProvider theme={theme}>
      <MessagesContext.Provider value={en}>
        {inExcel ? (
          <InputProvider>
            <Pane />
          </InputProvider>
        ) : (
          <Message intent="info" text={en.pane.outsideExcel} />
        )}
      </MessagesContext.Provider>
    </FluentProvider>,
  );
}

if (typeof Office === "undefined") open(false);
else void Office.onReady().then(({ host }) => open(host === Office.HostType.Excel));
