using Reliability.Core.Dispatch;
using Reliability.Core.Model;
using Reliability.Studies.Running;

namespace Reliability.Tests.Support.Truths;

/// <summary>A study's system after its settings have changed it, and the network model that they choose.</summary>
internal sealed class StudiedSystem(Study study)
{
    private readonly StudyOptions options = StudyOptions.Of(study);

    public PowerSystem System => field ??= options.Changes.ApplyTo(options.Network.Prepare(study.System));

    /// <summary>The ids of the resources whose worth the study asks.</summary>
    public string[] Valued => options.Changes.Portfolio.Valued;

    /// <summary>The model of this system, or of a variant of it.</summary>
    public INetworkModel NetworkOf(PowerSystem system) =>
        options.Network.Build(new Grid(system, study.Settings.LoadUncertainty));
}
