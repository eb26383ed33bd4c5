import type { ReactNode } from "react";
import type { Entry, Report } from "@/lib/runner/report";
import { Output } from "../ui/code";
import { Message } from "../ui/message";
import { Sentence } from "../ui/sentence";
import { Caption, Empty, More, VerdictSign, type VerdictName } from "./parts";

const verdictOf = (passed: boolean): VerdictName => (passed ? "passed" : "failed");

function Item({ verdict, children }: { verdict: VerdictName; children: ReactNode }): ReactNode {
  return (
    <li className="grid grid-cols-[4.75rem_minmax(0,1fr)] items-baseline py-1.5">
      <VerdictSign verdict={verdict} />
      <div className="flex flex-col gap-1">{children}</div>
    </li>
  );
}

function RuleOutcome({
  rule,
  description,
  passed,
  evidence,
  fix,
  untested,
}: Entry<"checks">["findings"][number]): ReactNode {
  return (
    <Item verdict={untested ? "untested" : verdictOf(passed)}>
      <p>
        <strong>{rule}:</strong>{" "}
        <span className="text-muted">
          <Sentence>{untested ?? description}</Sentence>
        </span>
      </p>
      {evidence && (
        <Message tone="bad">
          <Output>{evidence}</Output>
        </Message>
      )}
      {fix && (
        <p>
          <strong>Fix:</strong> <Sentence>{fix}</Sentence>
        </p>
      )}
    </Item>
  );
}

export function Checks({ report }: { report: Report }): ReactNode {
  if (report.checks.length === 0) {
    return (
      <Empty report={report} what="any check">
        Call <code>checkType(type, samples)</code> to find the faults in a type.
      </Empty>
    );
  }
  return (
    <>
      {report.checks.map(({ type, findings }, i) => (
        <figure key={i}>
          <Caption title={type} />
          <ul className="divide-y">
            {findings
              .toSorted((a, b) => Number(a.passed) - Number(b.passed))
              .map((finding) => (
                <RuleOutcome key={finding.rule} {...finding} />
              ))}
          </ul>
        </figure>
      ))}
      <More count={report.omitted.checks} />
    </>
  );
}

export function Grades({ report }: { report: Report }): ReactNode {
  return (
    <ul className="divide-y">
      {report.grades.map(({ name, passed, expected, actual }) => (
        <Item key={name} verdict={verdictOf(passed)}>
          <p>
            <Sentence>{name}</Sentence>
          </p>
          {!passed && (
            <Message tone="bad">
              <Output>{`Expected: ${expected}\nBut got:  ${actual}`}</Output>
            </Message>
          )}
        </Item>
      ))}
    </ul>
  );
}
