using Reliability.Formats.Networks.Matlab.Syntax;
using Reliability.Formats.Networks.Matlab.Values;
using Reliability.Formats.Networks.Records;
using Reliability.Formats.Problems;
using Reliability.Formats.Text;

namespace Reliability.Formats.Networks.Matlab.Running;

/// <summary>Runs the straight-line code of a case file.</summary>
/// <remarks>
/// A statement that cannot be run leaves whatever it would have set unknown, and so does all that is made of that. The
/// reader of the case refuses an unknown value only if it needs it. Code that could set anything is refused at once.
/// </remarks>
internal sealed class Interpreter
{
    public const string Advice = "Load the case in MATPOWER, and write it out again with savecase.";

    /// <summary>A name alone may be a script, which can set any variable. These are known to set none.</summary>
    private static readonly string[] HarmlessCommands =
    [
        .. "clc close disp display drawnow figure format fprintf grid hold more pause tic toc warning".Split(' '),
    ];

    /// <summary>A call with arguments is of a function, which cannot set its caller's variables. These can.</summary>
    private static readonly string[] MeddlingFunctions =
    [
        .. "assignin builtin clear clearvars eval evalc evalin feval load run source".Split(' '),
    ];

    private readonly string file;
    private readonly Evaluator evaluator;
    private readonly SortedSet<int> skippedLines = [];
    private bool hasReturned;

    private Interpreter(CodeFile code, string file, MatrixBudget budget)
    {
        this.file = file;
        Outputs = code.Outputs;
        evaluator = new Evaluator(Variables, code.LocalFunctions, budget);
    }

    public Variables Variables { get; } = new();

    /// <summary>The variables that the file's function returns.</summary>
    public IReadOnlyList<string> Outputs { get; }

    /// <summary>The lines on which a statement or a block starts that was not run.</summary>
    public IReadOnlyCollection<int> SkippedLines => skippedLines;

    /// <exception cref="MalformedFileException">The text is not MATLAB, or has code that may set anything.</exception>
    public static Interpreter Run(string text, string file)
    {
        CodeFile code = StatementParser.Parse(text, file);
        Interpreter interpreter = new(code, file, new MatrixBudget(text.Length));
        interpreter.Run(code.Body);
        return interpreter;
    }

    private static bool IsEmptyBrackets(Expression expression) => expression is Expression.Brackets { Rows: [] };

    /// <summary>Whether a word is neither an option nor a pattern.</summary>
    private static bool IsPlainName(string word) => word.All(c => char.IsLetterOrDigit(c) || c == '_');

    private void Run(List<Statement> body)
    {
        foreach (Statement statement in body.TakeWhile(_ => !hasReturned))
        {
            try
            {
                Run(statement);
            }
            catch (ObstacleException failure)
            {
                skippedLines.Add(statement.Line);
                Skip(statement, failure.Obstacle.At(statement.Line));
            }
        }
    }

    private void Run(Statement statement)
    {
        switch (statement)
        {
            case Statement.Assignment assignment:
                Assign(assignment);
                break;
            case Statement.Choice choice:
                Run(BranchTaken(choice));
                break;
            case Statement.Return:
                hasReturned = true;
                break;
            case Statement.Bare { Value: Expression.Reference { Name: "define_constants" } }:
                DefineConstants(statement.Line);
                break;
            case Statement.Bare { Value: Expression.Reference { Name: "error" } }:
                throw Refusal(statement.Line, "the case stops here with an error of its own.");
            case Statement.Bare { Value: Expression.Reference { Name: "clear", Steps: [] } }:
            case Statement.Command { Name: "clear", Words: ["all" or "variables"] }:
                Variables.Clear(Variables.All.Names);
                break;
            case Statement.Command { Name: "clear" } clear when clear.Words.All(IsPlainName):
                Variables.Clear(clear.Words);
                break;
            case Statement.Block block:
                throw new ObstacleException($"\"{block.Keyword}\" is not run here");
            default:
                throw new ObstacleException("this statement is not run");
        }
    }

    private List<Statement> BranchTaken(Statement.Choice choice)
    {
        foreach ((Expression? condition, List<Statement> body) in choice.Branches)
        {
            if (condition is null || evaluator.Holds(condition))
                return body;
        }
        return [];
    }

    private void Assign(Statement.Assignment assignment)
    {
        MatlabValue[] values = evaluator.OutputsOf(assignment.Value, assignment.Targets.Length);
        foreach ((Expression.Reference? target, MatlabValue value) in assignment.Targets.Zip(values))
        {
            if (target is null)
                continue;

            MatlabValue whole = WithPartSet(target, value, deletes: IsEmptyBrackets(assignment.Value));
            Variables.Set(target.Path, whole, assignment.Line);
            if (assignment.Targets.Length > 1)
                Variables.MarkUsed(target.Name);
        }
    }

    /// <summary>
    /// What the target's path holds after the assignment: the value itself, unless a subscript follows.
    /// </summary>
    private MatlabValue WithPartSet(Expression.Reference target, MatlabValue value, bool deletes)
    {
        string[] path = target.Path;
        List<Access> afterPath = target.Steps[(path.Length - 1)..];
        if (afterPath is [])
            return value;
        if (afterPath is not [{ Arguments: { } subscripts }])
            throw new ObstacleException("an assignment to such a part is not run");

        Matrix old = Variables.At(path)?.AsMatrix() ?? new Matrix(0, 0, []);
        return evaluator.Changed(old, subscripts, deletes ? null : value.AsMatrix());
    }

    private void DefineConstants(int line)
    {
        foreach ((string name, int value) in ColumnNames.ByFunction.Values.SelectMany(constants => constants))
        {
            Variables.Set([name], Matrix.Of(value), line);
            Variables.MarkUsed(name);
        }
    }

    /// <summary>Makes unknown whatever a statement might have set.</summary>
    private void Skip(Statement statement, Obstacle obstacle)
    {
        switch (statement)
        {
            case Statement.Assignment assignment:
                foreach (Expression.Reference target in assignment.Targets.OfType<Expression.Reference>())
                    Forget(target, obstacle, assignment.Line);
                break;
            case Statement.Choice choice:
                foreach (Statement inner in choice.Branches.SelectMany(branch => branch.Body))
                    Skip(inner, obstacle);
                break;
            case Statement.Block block:
                block.Body.ForEach(inner => Skip(inner, obstacle));
                break;
            case Statement.Return:
                throw Refusal(obstacle.Line, $"{obstacle.Cause}, so it is not known where the case ends. {Advice}");
            case Statement.Command command when !HarmlessCommands.Contains(command.Name):
                throw Meddling(command.Name, statement.Line);
            case Statement.Bare { Value: Expression.Reference call } when MayMeddle(call):
                throw Meddling(call.Name, statement.Line);
        }
    }

    private void Forget(Expression.Reference target, Obstacle obstacle, int line)
    {
        try
        {
            Variables.Set(target.Path, new MatlabValue.Unknown(obstacle), line);
            Variables.MarkUsed(target.Name);
        }
        catch (ObstacleException failure)
        {
            throw Refusal(line, $"{failure.Message}.");
        }
    }

    private bool MayMeddle(Expression.Reference call)
    {
        if (Variables.All[call.Name] is not null || HarmlessCommands.Contains(call.Name))
            return false;

        bool hasArguments = call.Steps is [{ Arguments.Count: > 0 }];
        return !hasArguments || MeddlingFunctions.Contains(call.Name);
    }

    private MalformedFileException Meddling(string name, int line) =>
        Refusal(line, $"{Spelling.Quote(name)} is not run here, and it might change the case. {Advice}");

    private MalformedFileException Refusal(int? line, string cause) => new(new InputPlace(file, line), cause);
}
