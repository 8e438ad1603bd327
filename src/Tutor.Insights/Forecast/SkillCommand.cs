namespace Tutor.Insights.Forecast;

/// <summary>A student's command of a skill, with the evidence for it.</summary>
/// <param name="Chance">The mean chance of a right answer over the skill's items; null for too little data.</param>
public sealed record SkillCommand(string Skill, double? Chance, int Answers, int Correct);
