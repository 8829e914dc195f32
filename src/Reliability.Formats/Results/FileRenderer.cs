namespace Reliability.Formats.Results;

/// <summary>Makes one of the files that a result can have.</summary>
/// <param name="Name">The file's name.</param>
/// <param name="Render">Gives its text, or null for a result that does not have it.</param>
internal sealed record FileRenderer(string Name, Func<AnyResult, string?> Render)
{
    /// <summary>A file that only results of one type have.</summary>
    public static FileRenderer For<TResult>(string name, Func<TResult, string?> render)
        where TResult : AnyResult => new(name, result => result is TResult own ? render(own) : null);
}
