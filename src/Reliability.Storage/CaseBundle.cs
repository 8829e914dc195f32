using System.Security.Cryptography;
using System.Text.RegularExpressions;
using Reliability.Formats.Problems;
using Reliability.Formats.Settings;
using Reliability.Formats.Sources;
using Reliability.Formats.StudyReading;
using Reliability.Studies.Results;

namespace Reliability.Storage;

/// <summary>A copy of all that reading a case touched, with its options, so that later changes to its files cannot reach its study.</summary>
/// <remarks>Reading a bundle gives just what reading the original gave, errors included.</remarks>
internal sealed partial class CaseBundle : IFileSource
{
    // A newer command line may submit to an older app, so the layout has a version.
    private const string Format = "reliability case 1";

    private readonly string folderName;
    private readonly string? file;
    private readonly SettingValue[] options;

    // A file's content, or the reason why it could not be read. A missing file has no entry.
    private readonly SortedDictionary<string, (byte[] Content, string Fault)> files = new(StringComparer.Ordinal);

    private CaseBundle(string folderName, string? file, IEnumerable<SettingValue> options) =>
        (this.folderName, this.file, this.options) = (
            folderName,
            file,
            [.. options.OrderBy(option => option.Setting.Key, StringComparer.Ordinal)]
        );

    public string Name => Location.DefaultName;

    private StudyLocation Location => new(this, folderName, file);

    /// <summary>Copies a case, sound or not.</summary>
    public static CaseBundle Capture(StudyLocation location, IReadOnlyList<SettingValue> options)
    {
        // The folder's name is kept only where it names the study, so that it does not needlessly change the id.
        CaseBundle bundle = new(
            location.File is null or StandardNames.Study ? location.FolderName : "",
            location.File,
            options
        );
        try
        {
            StudyFile.Read(location with { Source = new Recorder(location.Source, bundle) }, options);
        }
        catch (InvalidStudyException)
        {
            // Whoever reads the bundle will be told the same.
        }
        return bundle;
    }

    /// <exception cref="InvalidStudyException">Lists every problem in the case.</exception>
    public StudyInput Read() => StudyFile.Read(Location, options);

    public Stream? Open(string name) =>
        !files.TryGetValue(name, out (byte[] Content, string Fault) found) ? null
        : found.Fault.Length > 0 ? throw new IOException(found.Fault)
        : new MemoryStream(found.Content, writable: false);

    /// <summary>A readable id that changes with the case's name, content and options, and with the engine's version.</summary>
    public string StudyId(string prefix = "")
    {
        using SHA256 hash = SHA256.Create();
        using (BinaryWriter writer = new(new CryptoStream(Stream.Null, hash, CryptoStreamMode.Write)))
        {
            writer.Write(EngineVersion.Current);
            Write(writer);
        }
        string slug = NotInId().Replace(Name.ToLowerInvariant(), "-").Trim('-');
        return $"{prefix}{(slug.Length == 0 ? "study" : slug[..Math.Min(slug.Length, 40)])}-{Convert.ToHexStringLower(hash.Hash!)[..12]}";
    }

    public byte[] ToBytes()
    {
        using MemoryStream stream = new();
        using BinaryWriter writer = new(stream);
        Write(writer);
        return stream.ToArray();
    }

    public static CaseBundle FromBytes(byte[] bytes)
    {
        using BinaryReader reader = new(new MemoryStream(bytes));
        if (reader.ReadString() != Format)
            throw TooNew("its form");
        (string folderName, string file) = (reader.ReadString(), reader.ReadString());
        List<SettingValue> options = [];
        for (int count = reader.ReadInt32(); count > 0; count--)
        {
            string key = reader.ReadString();
            Setting setting = SettingCatalogue.All.FirstOrDefault(setting => setting.Key == key)
                ?? throw TooNew($"the setting {key}");
            options.Add(new(setting, reader.ReadString(), new InputPlace(null, Key: reader.ReadString())));
        }

        CaseBundle bundle = new(folderName, file.Length > 0 ? file : null, options);
        for (int count = reader.ReadInt32(); count > 0; count--)
            bundle.files.Add(reader.ReadString(), (reader.ReadBytes(reader.ReadInt32()), reader.ReadString()));
        return bundle;

        static InvalidStudyException TooNew(string what) =>
            new([new($"The case was submitted by a newer program: this app does not know {what}. Update the app.")]);
    }

    private void Write(BinaryWriter writer)
    {
        writer.Write(Format);
        writer.Write(folderName);
        writer.Write(file ?? "");
        writer.Write(options.Length);
        foreach (SettingValue option in options)
        {
            writer.Write(option.Setting.Key);
            writer.Write(option.Text);
            writer.Write(option.Place.Key ?? "");
        }
        writer.Write(files.Count);
        foreach ((string name, (byte[] content, string fault)) in files)
        {
            writer.Write(name);
            writer.Write(content.Length);
            writer.Write(content);
            writer.Write(fault);
        }
    }

    [GeneratedRegex("[^a-z0-9]+")]
    private static partial Regex NotInId();

    /// <summary>Copies each file into the bundle when it is first opened.</summary>
    private sealed class Recorder(IFileSource original, CaseBundle bundle) : IFileSource
    {
        private long bytesLeft = SourceText.MaxBytes;

        public Stream? Open(string name)
        {
            try
            {
                using Stream? stream = bundle.files.ContainsKey(name) ? null : original.Open(name);
                if (stream is not null)
                    bundle.files.Add(name, (Copy(stream), ""));
            }
            catch (IOException fault)
            {
                bundle.files.Add(name, ([], fault.Message));
            }
            return bundle.Open(name);
        }

        private byte[] Copy(Stream stream)
        {
            if (stream.Length > bytesLeft)
                throw new IOException($"the case is larger than the limit of {SourceText.MaxMegabytes} MB.");
            byte[] content = new byte[stream.Length];
            stream.ReadExactly(content);
            bytesLeft -= content.Length;
            return content;
        }
    }
}
