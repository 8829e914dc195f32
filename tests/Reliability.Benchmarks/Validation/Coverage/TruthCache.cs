using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Reliability.Studies.Definition;
using Reliability.Tests.Support;
using Reliability.Tests.Support.Truths;

namespace Reliability.Benchmarks.Validation.Coverage;

/// <summary>Keeps truths under the folder obj. Delete them after any change to what an evaluator sheds.</summary>
internal static class TruthCache
{
    public static string Folder { get; } =
        Path.Combine(Repository.Root, "tests", "Reliability.Benchmarks", "obj", "truths");

    public static TrueRisk RiskOf(Study study) => Find(study, () => TrueRisk.Of(study));

    public static TrueElcc ElccOf(Study study) => Find(study, () => TrueElcc.Of(study));

    /// <summary>What was found before for the same system and question, or else what is found now.</summary>
    public static T Find<T>(Study study, Func<T> enumerate)
    {
        string path = Path.Combine(
            Folder,
            $"{InputHash.Of(study.System)}-{HashOfQuestion(study)}-{typeof(T).Name}.json"
        );
        if (File.Exists(path))
            return JsonSerializer.Deserialize<T>(File.ReadAllText(path))!;

        // A run that is cut short must not leave half a file.
        T truth = enumerate();
        Directory.CreateDirectory(Folder);
        string draft = Path.Combine(Folder, Path.GetRandomFileName());
        File.WriteAllText(draft, JsonSerializer.Serialize(truth));
        File.Move(draft, path, overwrite: true);
        return truth;
    }

    /// <summary>Of the settings that are not at their defaults, so that a new setting leaves the keys alone.</summary>
    private static string HashOfQuestion(Study study)
    {
        StudySettings usual = new();
        StudySettings asked = study.Settings with { Seed = usual.Seed, Method = usual.Method };
        IEnumerable<string> changes = typeof(StudySettings)
            .GetProperties()
            .Where(setting => !Equals(setting.GetValue(asked), setting.GetValue(usual)))
            .Select(setting => $"{setting.Name}={setting.GetValue(asked)}");
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join(' ', changes))))[..12];
    }
}
