package org.stockade.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stockade.cell.Call;
import org.stockade.cell.Cell;
import org.stockade.cell.DateText;
import org.stockade.core.InputException;
import org.stockade.table.PolicyTable;
import org.stockade.web.Evaluation;
import org.stockade.web.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Calculate one worksheet function.")
final class EvalCommand extends Subcommand {
  @Parameters(
      paramLabel = "FORMULA",
      arity = "0..1",
      description = "Such as 'EOQD_Q(3000, 300, 5, 50, 182.5, 18.25)'.")
  private @Nullable String formula;

  @Option(
      names = "--json",
      description = "Read an evaluate request on standard input, and write its reply.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    if (json == (formula != null)) {
      throw new InputException(
          "Give either a formula, as in eval 'EOQD_Q(3000, 300, 5, 50, 182.5, 18.25)', or --json");
    }
    return formula == null
        ? answerJson()
        : answer(PolicyTable.catalogue().evaluate(Call.parse(formula)));
  }

  private int answer(Cell result) {
    if (result instanceof Cell.Fault fault) {
      err().println(fault.code() + " " + fault.message());
      return 1;
    }
    List<List<Cell>> rows =
        result instanceof Cell.Range range ? range.rows() : List.of(List.of(result));
    rows.forEach(
        row ->
            out()
                .println(
                    row.stream()
                        .map(
                            cell ->
                                cell instanceof Cell.Numeric number
                                        && number.format() == Cell.Format.DATE
                                    ? DateText.date(number.value()).toString()
                                    : cell.text())
                        .collect(Collectors.joining("\t"))));
    return 0;
  }

  /** JSON is UTF-8 whatever the terminal's encoding is. */
  private static int answerJson() throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(System.out, UTF_8));
    try {
      Evaluation.write(new Evaluation(PolicyTable.catalogue(), System.in).solve(), out);
      return 0;
    } catch (Refusal refusal) {
      out.write(refusal.json());
      return Main.REFUSED;
    } finally {
      out.append('\n').flush();
    }
  }
}
