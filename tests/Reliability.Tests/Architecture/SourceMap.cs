using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Reliability.Tests.Support;

namespace Reliability.Tests.Architecture;

/// <summary>One folder's use of another, with a place that shows it.</summary>
internal sealed record FolderUse(string From, string To, string Example);

/// <summary>Which folders of src use which, as the compiler resolves the names in them.</summary>
/// <remarks>
/// The built assemblies would not do. They have no trace of a constant's use, and the namespace of a public type does
/// not tell its folder.
/// </remarks>
internal static class SourceMap
{
    private const string ProjectPrefix = "Reliability.";

    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Net.Http;
        global using System.Runtime.Intrinsics;
        global using System.Threading;
        global using System.Threading.Tasks;
        global using Pack = System.Runtime.Intrinsics.Vector256<double>;
        """;

    private static readonly string Source = Path.Combine(Repository.Root, "src");

    public static string[] Files { get; } =
    [.. Directory.EnumerateFiles(Source, "*.cs", SearchOption.AllDirectories).Where(IsWrittenByHand)];

    public static FolderUse[] Uses => field ??= FindUses();

    /// <summary>A file's folder, such as Core/Dispatch/Dc.</summary>
    public static string FolderOf(string file)
    {
        string folder = Path.GetRelativePath(Source, Path.GetDirectoryName(file)!);
        return folder[ProjectPrefix.Length..].Replace(Path.DirectorySeparatorChar, '/');
    }

    private static bool IsWrittenByHand(string file) => FolderOf(file).Split('/') is not [_, "bin" or "obj", ..];

    private static FolderUse[] FindUses()
    {
        SyntaxTree[] trees = [.. Files.Select(file => CSharpSyntaxTree.ParseText(File.ReadAllText(file), path: file))];
        CSharpCompilation compilation = CSharpCompilation.Create(
            "src",
            [.. trees, CSharpSyntaxTree.ParseText(ImplicitUsings)],
            Libraries()
        );

        ConcurrentBag<FolderUse> uses = [];
        Parallel.ForEach(trees, tree =>
        {
            foreach (FolderUse use in UsesIn(compilation.GetSemanticModel(tree)).DistinctBy(use => use.To))
                uses.Add(use);
        });
        return [.. uses.OrderBy(use => use.Example, StringComparer.Ordinal).DistinctBy(use => (use.From, use.To))];
    }

    /// <summary>The framework and the packages that the tests run with, and none of our own assemblies.</summary>
    private static IEnumerable<MetadataReference> Libraries()
    {
        string paths = (string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!;
        return paths
            .Split(Path.PathSeparator)
            .Where(path => !Path.GetFileName(path).StartsWith("reliability", StringComparison.OrdinalIgnoreCase))
            .Select(path => MetadataReference.CreateFromFile(path));
    }

    private static IEnumerable<FolderUse> UsesIn(SemanticModel model)
    {
        string file = model.SyntaxTree.FilePath;
        string folder = FolderOf(file);
        foreach (SyntaxNode node in model.SyntaxTree.GetRoot().DescendantNodes())
        {
            if (node is not (SimpleNameSyntax or ImplicitObjectCreationExpressionSyntax))
                continue;
            SymbolInfo found = model.GetSymbolInfo(node);
            ISymbol? symbol = found.Symbol ?? found.CandidateSymbols.FirstOrDefault();
            string? declaredIn = symbol is null ? null : DeclaringFile(symbol);
            if (declaredIn is not null && FolderOf(declaredIn) != folder)
                yield return new(folder, FolderOf(declaredIn), $"{Path.GetFileName(file)} uses {symbol!.Name}");
        }
    }

    /// <summary>Null for a symbol of a library, and for one that no single file declares.</summary>
    private static string? DeclaringFile(ISymbol symbol)
    {
        if (
            symbol is INamespaceSymbol
            || symbol.ContainingType is { IsTupleType: true }
            || symbol is ITypeSymbol { IsTupleType: true }
        )
            return null;
        string? file = symbol.Locations.FirstOrDefault(location => location.IsInSource)?.SourceTree?.FilePath;
        return string.IsNullOrEmpty(file) ? null : file;
    }
}
