import type { ReactNode } from "react";
import type { Report } from "@/lib/runner/report";
import { More, Verdict } from "./parts";

const verdictOf = (passed: boolean): "passed" | "failed" => (passed ? "passed" : "failed");

function Outcome({
  verdict,
  children,
}: {
  verdict: "passed" | "failed" | "untested";
  children: ReactNode;
}): ReactNode {
  return (
    <li className="finding">
      <Verdict verdict={verdict} />
      <div className="stack">{children}</div>
    </li>
  );
}

export function Checks({ report }: { report: Report }): ReactNode {
  if (report.checks.length === 0) {
    return (
      <p className="muted">
        Call <code>checkType(type, samples)</code> to find the faults in a type.
      </p>
    );
  }
  return (
    <>
      {report.checks.map(({ type, findings }, i) => (
        <figure key={i}>
          <figcaption>
            <strong>{type}</strong>
          </figcaption>
          <ul className="plain-list">
            {findings
              .toSorted((a, b) => Number(a.passed) - Number(b.passed))
              .map(({ rule, description, passed, evidence, fix, untested }) => (
                <Outcome key={rule} verdict={untested ? "untested" : verdictOf(passed)}>
                  <p>
                    <strong>{rule}:</strong>{" "}
                    <span className="muted">{untested ?? description}</span>
                  </p>
                  {evidence && <pre className="message bad">{evidence}</pre>}
                  {fix && (
                    <p>
                      <strong>Fix:</strong> {fix}
                    </p>
                  )}
                </Outcome>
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
    <ul className="plain-list">
      {report.grades.map(({ name, passed, expected, actual }) => (
        <Outcome key={name} verdict={verdictOf(passed)}>
          <p>{name}</p>
          {!passed && (
            <pre className="message bad">{`Expected: ${expected}\nBut got:  ${actual}`}</pre>
          )}
        </Outcome>
      ))}
    </ul>
  );
}
