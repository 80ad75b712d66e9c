import { intersection } from "../area";
import type { Book } from "../book";
import { isFormula } from "../cells";
import type { Place } from "../engine";
import { hostGap } from "../errors";
import type { ConditionalRule } from "../look";
import { ApiObject } from "../protocol";
import { Fill, Font, type Formattable } from "./format";
import { type Check, checked, Collection, oneOf, Properties } from "./properties";

const isOperator = oneOf(
  ...["Between", "NotBetween", "EqualTo", "NotEqualTo"],
  ...["GreaterThan", "LessThan", "GreaterThanOrEqual", "LessThanOrEqual"],
);
const isOperand: Check = (value) => typeof value === "string" && isFormula(value);

type Change = (change: Partial<ConditionalRule>) => void;

class RuleFormat extends ApiObject {
  readonly Font: Font;
  readonly Fill: Fill;

  constructor(rule: ConditionalRule, change: Change) {
    super();
    const own: Formattable = {
      read: () => [rule.format],
      write: (format) => change({ format: { ...rule.format, ...format } }),
    };
    this.Font = new Font(own);
    this.Fill = new Fill(own);
  }
}

class CellValueFormat extends ApiObject {
  readonly Format: RuleFormat;

  constructor(
    private readonly rule: ConditionalRule,
    private readonly change: Change,
  ) {
    super();
    this.Format = new RuleFormat(rule, change);
  }

  get Rule(): Partial<ConditionalRule> {
    const { operator, formula1, formula2 } = this.rule;
    return { operator, formula1, formula2 };
  }

  set Rule({ operator, formula1, formula2 }: Partial<ConditionalRule>) {
    if (checked(operator, isOperator)?.endsWith("Between")) checked(formula2, isOperand);
    this.change({ operator, formula1: checked(formula1, isOperand), formula2 });
  }
}

class CustomRule extends Properties {
  constructor(rule: ConditionalRule, change: Change) {
    super();
    this.define({ Formula: { check: isOperand, get: () => rule.formula1, set: (formula1) => change({ formula1 }) } });
  }
}

class CustomFormat extends ApiObject {
  readonly Format: RuleFormat;
  readonly Rule: CustomRule;

  constructor(rule: ConditionalRule, change: Change) {
    super();
    this.Format = new RuleFormat(rule, change);
    this.Rule = new CustomRule(rule, change);
  }
}

class ConditionalFormat extends ApiObject {
  override readonly scalars = ["Id", "Type"];
  readonly Id: string;
  readonly Type: string;

  constructor(
    private readonly rule: ConditionalRule,
    private readonly change: Change,
  ) {
    super();
    this.Id = rule.id;
    this.Type = rule.type;
  }

  override identity(): object {
    return { Id: this.Id };
  }

  get CellValue(): CellValueFormat {
    checked(this.Type, oneOf("CellValue"));
    return new CellValueFormat(this.rule, this.change);
  }

  get Custom(): CustomFormat {
    checked(this.Type, oneOf("Custom"));
    return new CustomFormat(this.rule, this.change);
  }
}

export class ConditionalFormats extends Collection<ConditionalFormat> {
  constructor(
    private readonly book: Book,
    private readonly place: Place,
  ) {
    super();
  }

  items(): ConditionalFormat[] {
    const { rules } = this.book.look(this.place.sheet);
    return rules.filter((rule) => intersection(rule.area, this.place.area)).map((rule) => this.wrap(rule));
  }

  Add(type: string): ConditionalFormat {
    if (type !== "CellValue" && type !== "Custom") throw hostGap(`conditional formats of type ${type}`);
    const rule: ConditionalRule = { id: this.book.newId(), area: this.place.area, type, format: {} };
    this.book.restyle(this.place.sheet).rules.unshift(rule);
    return this.wrap(rule);
  }

  ClearAll(): void {
    this.book.restyle(this.place.sheet).clearRules(this.place.area);
  }

  protected keysOf(format: ConditionalFormat): string[] {
    return [format.Id];
  }

  private wrap(rule: ConditionalRule): ConditionalFormat {
    return new ConditionalFormat(rule, (change) => {
      this.book.restyle(this.place.sheet);
      Object.assign(rule, change);
    });
  }
}
