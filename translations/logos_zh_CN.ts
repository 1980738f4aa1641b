<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>Box</name>
    <message>
        <source>Box</source>
        <translation>框选</translation>
    </message>
</context>
<context>
    <name>Breaks</name>
    <message>
        <source>%1 and the frames beyond it are left out. Its pose cannot be estimated well, as happens in a tunnel or on open ground.</source>
        <translation>%1 及其之后的帧未被纳入：无法可靠估计其位姿，这在隧道或空旷地带常会发生。</translation>
    </message>
    <message>
        <source>%1 and the frames beyond it are left out, because it does not overlap its neighbour.</source>
        <translation>%1 及其之后的帧未被纳入，因为它与相邻帧没有重叠。</translation>
    </message>
</context>
<context>
    <name>Brush</name>
    <message>
        <source>Brush</source>
        <translation>画笔</translation>
    </message>
</context>
<context>
    <name>Classes</name>
    <message>
        <source>Road</source>
        <translation>路面</translation>
    </message>
    <message>
        <source>Positive</source>
        <translation>正障碍</translation>
    </message>
    <message>
        <source>Positive, second kind</source>
        <translation>正障碍（第二类）</translation>
    </message>
    <message>
        <source>Negative</source>
        <translation>负障碍</translation>
    </message>
    <message>
        <source>Obstacle, no sign</source>
        <translation>障碍（不分正负）</translation>
    </message>
    <message>
        <source>Unlabelled</source>
        <translation>未标注</translation>
    </message>
</context>
<context>
    <name>ColourMaps</name>
    <message>
        <source>No prediction</source>
        <translation>无预测</translation>
    </message>
    <message>
        <source>No prediction yet</source>
        <translation>尚无预测</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>正确</translation>
    </message>
    <message>
        <source>False obstacle or wrong sign</source>
        <translation>误报或正负错误</translation>
    </message>
    <message>
        <source>Missed obstacle</source>
        <translation>漏检的障碍</translation>
    </message>
    <message>
        <source>No truth</source>
        <translation>无真值</translation>
    </message>
    <message>
        <source>Pin a result on the Scores panel first</source>
        <translation>请先在“评分”面板固定一个结果</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation>未变</translation>
    </message>
    <message>
        <source>Now road</source>
        <translation>现为路面</translation>
    </message>
    <message>
        <source>Now positive</source>
        <translation>现为正障碍</translation>
    </message>
    <message>
        <source>Now negative</source>
        <translation>现为负障碍</translation>
    </message>
    <message>
        <source>Now outside the ROI</source>
        <translation>现在 ROI 之外</translation>
    </message>
    <message>
        <source>Signed distance (ε_d = %1)</source>
        <translation>有符号距离（ε_d = %1）</translation>
    </message>
    <message>
        <source>Height (m)</source>
        <translation>高度（m）</translation>
    </message>
    <message>
        <source>This file has no intensity field</source>
        <translation>此文件没有强度字段</translation>
    </message>
    <message>
        <source>Not in the scheme</source>
        <translation>不在方案中</translation>
    </message>
    <message>
        <source>Changes are not shown in the merged view</source>
        <translation>合并视图中不显示变化</translation>
    </message>
    <message>
        <source>Only one frame is shown</source>
        <translation>只显示了一帧</translation>
    </message>
    <message>
        <source>Frames from this one</source>
        <translation>距当前帧的帧数</translation>
    </message>
</context>
<context>
    <name>ConfidenceSlider</name>
    <message>
        <source>The least confidence to list and export. Drag to the left to see doubtful entries.</source>
        <translation>列出和导出所需的最低置信度。向左拖动可查看存疑的条目。</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>置信度</translation>
    </message>
</context>
<context>
    <name>Core</name>
    <message>
        <source>Standard output</source>
        <translation>标准输出</translation>
    </message>
    <message>
        <source>The file cannot be written: %1.</source>
        <translation>无法写入文件：%1。</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>警告：%1</translation>
    </message>
    <message>
        <source>Frames done: %1 of %2</source>
        <translation>已完成帧数：%1 / %2</translation>
    </message>
    <message>
        <source>Evaluation of %1 (simulated)</source>
        <translation>%1 的评估（仿真）</translation>
    </message>
    <message>
        <source>Evaluation of %1</source>
        <translation>%1 的评估</translation>
    </message>
    <message>
        <source>%1 needs a value. See: %2</source>
        <translation>%1 需要一个值。参见：%2</translation>
    </message>
    <message>
        <source>Gaussians and changes are written as CSV only; leave out --format.</source>
        <translation>高斯和变更只能写为 CSV；请去掉 --format。</translation>
    </message>
    <message>
        <source>Frames that were already finished: %1</source>
        <translation>先前已完成的帧数：%1</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>内存不足。</translation>
    </message>
    <message>
        <source>Choose either --json or --csv.</source>
        <translation>--json 和 --csv 只能选一个。</translation>
    </message>
    <message>
        <source>No frame has truth to score against.</source>
        <translation>没有任何帧带有可用于评分的真值。</translation>
    </message>
    <message>
        <source>--shard is I/N with I from 0 to N - 1, such as 0/4.</source>
        <translation>--shard 的格式为 I/N，I 从 0 到 N - 1，例如 0/4。</translation>
    </message>
    <message>
        <source>All clouds here lie in the output folder. Choose another place.</source>
        <translation>此处所有点云都位于输出文件夹中。请另选位置。</translation>
    </message>
    <message>
        <source>With several inputs or a folder, -o must name a folder, not a file.</source>
        <translation>输入为多个文件或文件夹时，-o 必须是文件夹而不是文件。</translation>
    </message>
    <message>
        <source>Planted label mistakes, in vehicle coordinates</source>
        <translation>植入的标签错误（车辆坐标）</translation>
    </message>
    <message>
        <source>The simulated dataset is in %1.</source>
        <translation>仿真数据集位于 %1。</translation>
    </message>
    <message>
        <source>The frames had room for only %1 of the %2 mistakes.</source>
        <translation>这些帧只能容纳 %2 个错误中的 %1 个。</translation>
    </message>
    <message>
        <source>%1: no frame could be held out, so the gain is unchecked.</source>
        <translation>%1：无法留出任何帧，因此提升未经验证。</translation>
    </message>
    <message>
        <source>%1: on frames that had no say in the tuning, F1 rose from %2 to %3.</source>
        <translation>%1：在未参与调参的帧上，F1 从 %2 升至 %3。</translation>
    </message>
    <message>
        <source>%1: on frames that had no say in the tuning, F1 went from %2 to %3. Keep the starting values.</source>
        <translation>%1：在未参与调参的帧上，F1 从 %2 变为 %3。请保留初始值。</translation>
    </message>
    <message>
        <source>This dataset has road and off-road frames, and one file holds one set of values. Name one of its folders, or give --preset.</source>
        <translation>此数据集同时含有道路帧和越野帧，而一个文件只能保存一组值。请指定其中一个文件夹，或给出 --preset。</translation>
    </message>
    <message>
        <source>Tuning %1: %2%</source>
        <translation>正在调参 %1：%2%</translation>
    </message>
    <message>
        <source>Best values</source>
        <translation>最佳值</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a command or option that is known here. See: %2</source>
        <translation>“%1”不是此处已知的命令或选项。参见：%2</translation>
    </message>
    <message>
        <source>The command line is wrong: %1</source>
        <translation>命令行有误：%1</translation>
    </message>
    <message>
        <source>A command is missing. See: %1</source>
        <translation>缺少命令。参见：%1</translation>
    </message>
    <message>
        <source>%1 needs a number, not &quot;%2&quot;.</source>
        <translation>%1 需要数字，而不是“%2”。</translation>
    </message>
    <message>
        <source>%1 needs four numbers: XMIN,XMAX,YMIN,YMAX.</source>
        <translation>%1 需要四个数：XMIN,XMAX,YMIN,YMAX。</translation>
    </message>
    <message>
        <source>%1 must be one of %2, not &quot;%3&quot;.</source>
        <translation>%1 必须是 %2 之一，而不是“%3”。</translation>
    </message>
    <message>
        <source>--screenshot needs a PATH, or --sample</source>
        <translation>--screenshot 需要 PATH 或 --sample</translation>
    </message>
    <message>
        <source>there is no display. To take a screenshot without one, start the Studio through xvfb-run</source>
        <translation>没有显示器。若要在无显示器时截图，请通过 xvfb-run 启动 Studio</translation>
    </message>
    <message>
        <source>%1: best at %2 m</source>
        <translation>%1：在 %2 m 处最佳</translation>
    </message>
    <message>
        <source>F1 against ε_d (%1)</source>
        <translation>F1 随 ε_d 的变化（%1）</translation>
    </message>
    <message>
        <source>F1 on %1</source>
        <translation>%1 上的 F1</translation>
    </message>
    <message>
        <source>IoU after thinning (%1)</source>
        <translation>抽稀后的 IoU（%1）</translation>
    </message>
    <message>
        <source>Side of the cubes (m)</source>
        <translation>立方体边长（m）</translation>
    </message>
    <message>
        <source>The worst frames, seen from above</source>
        <translation>最差的帧（俯视）</translation>
    </message>
    <message>
        <source>Scores of %1</source>
        <translation>%1 的评分</translation>
    </message>
    <message>
        <source>Points of each true class, by predicted class</source>
        <translation>各真实类别的点数，按预测类别划分</translation>
    </message>
    <message>
        <source>Comparison of methods</source>
        <translation>方法对比</translation>
    </message>
    <message>
        <source>Obstacles in the middle of the road, by sign</source>
        <translation>道路中部的障碍，按正负划分</translation>
    </message>
    <message>
        <source>Scans thinned to one point in each cube</source>
        <translation>抽稀至每个立方体一个点的扫描</translation>
    </message>
    <message>
        <source>With and without pruning and normals</source>
        <translation>有无剪枝和法向的对比</translation>
    </message>
    <message>
        <source>Mean time for one frame, in milliseconds</source>
        <translation>每帧平均耗时（毫秒）</translation>
    </message>
    <message>
        <source>Frames left out because they have no truth: %1</source>
        <translation>因没有真值而略过的帧数：%1</translation>
    </message>
    <message>
        <source>Columns that start with &quot;paper&quot; hold the figures that the LOGOS paper reports, with its authors&apos; programs and computer. Published TOSeg-Road frames scored here: %1 of %2.</source>
        <translation>以“paper”开头的列是 LOGOS 论文报告的数值，由其作者的程序和计算机得出。此处评分的已发布 TOSeg-Road 帧：%1 / %2。</translation>
    </message>
    <message>
        <source>These frames have TOSeg&apos;s layout but were not recognised as its published frames, so the paper&apos;s figures are not shown.</source>
        <translation>这些帧具有 TOSeg 的目录结构，但未被识别为其已发布的帧，因此不显示论文的数值。</translation>
    </message>
    <message>
        <source>Scores of each frame</source>
        <translation>各帧评分</translation>
    </message>
    <message>
        <source>The middle of the road (%1) is %2. The paper does not give its own box, so these scores cannot be compared with the paper&apos;s.</source>
        <translation>道路中部（%1）为 %2。论文未给出其所用范围，因此这些评分不能与论文比较。</translation>
    </message>
    <message>
        <source>The predictions of %1 hold no file for this frame.</source>
        <translation>%1 的预测中没有此帧的文件。</translation>
    </message>
    <message>
        <source>There is not enough memory for this frame.</source>
        <translation>内存不足，无法处理此帧。</translation>
    </message>
    <message>
        <source>The cloud has changed on disk since it was edited.</source>
        <translation>编辑之后，磁盘上的点云已被更改。</translation>
    </message>
    <message>
        <source>Stones and potholes, in metres and vehicle coordinates</source>
        <translation>石块和坑洼（米，车辆坐标）</translation>
    </message>
    <message>
        <source>Frames left out</source>
        <translation>略过的帧</translation>
    </message>
    <message>
        <source>These frames are simulated. They are not TOSeg.</source>
        <translation>这些帧是仿真数据，不是 TOSeg。</translation>
    </message>
    <message>
        <source>Some of these frames are simulated.</source>
        <translation>其中部分帧是仿真数据。</translation>
    </message>
    <message>
        <source>Frames left out because of an error: %1</source>
        <translation>因出错而略过的帧数：%1</translation>
    </message>
    <message>
        <source>Only points within %1 are scored.</source>
        <translation>仅对 %1 内的点评分。</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>正确</translation>
    </message>
    <message>
        <source>False alarm</source>
        <translation>误报</translation>
    </message>
    <message>
        <source>Missed</source>
        <translation>漏检</translation>
    </message>
    <message>
        <source>None.</source>
        <translation>无。</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>no</source>
        <translation>否</translation>
    </message>
    <message>
        <source>Where the truth has no sign, obstacle is scored against road.</source>
        <translation>真值不分正负之处，按障碍与路面两类评分。</translation>
    </message>
    <message>
        <source>Points without a prediction, such as those outside the ROI, count as false alarms.</source>
        <translation>没有预测的点（如 ROI 之外的点）计为误报。</translation>
    </message>
    <message>
        <source>Hints were used, so the method did not reach these scores alone.</source>
        <translation>使用了提示，因此这些评分并非该方法独立取得。</translation>
    </message>
    <message>
        <source>Some of the truth was taken from LOGOS, which flatters its scores.</source>
        <translation>部分真值取自 LOGOS，这会使其评分偏高。</translation>
    </message>
    <message>
        <source>Another LOGOS Studio has these frames open, or some of them. Close them there to edit them here.</source>
        <translation>另一个 LOGOS Studio 已打开这些帧或其中一部分。请先在那里关闭，再在此编辑。</translation>
    </message>
    <message>
        <source>The cloud is no longer there, so the dataset cannot be copied.</source>
        <translation>点云已不存在，因此无法复制数据集。</translation>
    </message>
    <message>
        <source>This folder is not empty. Choose a new or an empty one.</source>
        <translation>此文件夹不为空。请选择新的或空的文件夹。</translation>
    </message>
    <message>
        <source>There is no such file or folder.</source>
        <translation>没有此文件或文件夹。</translation>
    </message>
    <message>
        <source>There is no point cloud in this folder.</source>
        <translation>此文件夹中没有点云。</translation>
    </message>
    <message>
        <source>The file cannot be written because the disk is full.</source>
        <translation>磁盘已满，无法写入文件。</translation>
    </message>
    <message>
        <source>The file cannot be written because it or its folder is read-only.</source>
        <translation>文件或其文件夹为只读，无法写入。</translation>
    </message>
    <message>
        <source>Another program keeps changing this file.</source>
        <translation>另一个程序在不断更改此文件。</translation>
    </message>
    <message>
        <source>There is no permission to read this folder.</source>
        <translation>没有读取此文件夹的权限。</translation>
    </message>
    <message>
        <source>There is no pose for frame %1.</source>
        <translation>第 %1 帧没有位姿。</translation>
    </message>
    <message>
        <source>The pose file %1 is missing, so the cloud stays in its own coordinates.</source>
        <translation>缺少位姿文件 %1，因此点云保持其自身坐标。</translation>
    </message>
    <message>
        <source>The file has %1 labels, but the cloud has %2 points.</source>
        <translation>文件有 %1 个标签，但点云有 %2 个点。</translation>
    </message>
    <message>
        <source>Point %1 has none of the colours of a TOSeg result.</source>
        <translation>第 %1 个点的颜色不属于 TOSeg 结果的任何颜色。</translation>
    </message>
    <message>
        <source>The labels fit no known scheme. Name the scheme that they follow.</source>
        <translation>标签不符合任何已知方案。请指明其所用方案。</translation>
    </message>
    <message>
        <source>There is no prediction in the file: no field logos_label, label, seg or rgb.</source>
        <translation>文件中没有预测：没有 logos_label、label、seg 或 rgb 字段。</translation>
    </message>
    <message>
        <source>No file here goes clearly, by its name and folder, with a frame of the dataset.</source>
        <translation>按名称和文件夹，此处没有文件能明确对应数据集中的帧。</translation>
    </message>
    <message>
        <source>A newer release of LOGOS Studio wrote this file (format version %1). Update to use it.</source>
        <translation>此文件由更新版本的 LOGOS Studio 写入（格式版本 %1）。请升级后使用。</translation>
    </message>
    <message>
        <source>The file is damaged, or LOGOS Studio did not write it.</source>
        <translation>文件已损坏，或并非由 LOGOS Studio 写入。</translation>
    </message>
    <message>
        <source>Someone else has changed the labels or notes of this frame since it was opened.</source>
        <translation>打开之后，其他人更改了此帧的标签或备注。</translation>
    </message>
    <message>
        <source>This label file cannot hold the new labels, so it was left as it is.</source>
        <translation>此标签文件无法容纳新标签，因此保持原样。</translation>
    </message>
    <message>
        <source>Choose by the values in the file</source>
        <translation>按文件中的取值选择</translation>
    </message>
    <message>
        <source>0 road, 1 positive obstacle, -1 negative obstacle</source>
        <translation>0 路面，1 正障碍，-1 负障碍</translation>
    </message>
    <message>
        <source>0 road, 1 obstacle of either sign</source>
        <translation>0 路面，1 障碍（不分正负）</translation>
    </message>
    <message>
        <source>1 road, 0 obstacle of either sign</source>
        <translation>1 路面，0 障碍（不分正负）</translation>
    </message>
    <message>
        <source>TOSeg: 1 road, 2 and 3 positive obstacle, 4 negative obstacle</source>
        <translation>TOSeg：1 路面，2 和 3 正障碍，4 负障碍</translation>
    </message>
    <message>
        <source>SemanticKITTI: 40 and 60 road, most other classes obstacle</source>
        <translation>SemanticKITTI：40 和 60 为路面，其他多数类别为障碍</translation>
    </message>
    <message>
        <source>This is not a label file: it has no field with one label for each point.</source>
        <translation>这不是标签文件：它没有每点一个标签的字段。</translation>
    </message>
    <message>
        <source>The labels do not match the counts in the JSON. They are read as class numbers.</source>
        <translation>标签与 JSON 中的计数不符。按类别编号读取。</translation>
    </message>
    <message>
        <source>The labels do not match the counts in the JSON. They are read as segment numbers.</source>
        <translation>标签与 JSON 中的计数不符。按分段编号读取。</translation>
    </message>
    <message>
        <source>The labels could be class numbers or segment numbers, and no other frame tells. They are read as class numbers.</source>
        <translation>标签可能是类别编号或分段编号，其他帧也无法判定。按类别编号读取。</translation>
    </message>
    <message>
        <source>The labels could be class numbers or segment numbers. They are read as class numbers, like those of the other frames.</source>
        <translation>标签可能是类别编号或分段编号。与其他帧一致，按类别编号读取。</translation>
    </message>
    <message>
        <source>The labels could be class numbers or segment numbers. They are read as segment numbers, like those of the other frames.</source>
        <translation>标签可能是类别编号或分段编号。与其他帧一致，按分段编号读取。</translation>
    </message>
    <message>
        <source>The JSON is ambiguous: two segments of different classes have the number %1.</source>
        <translation>JSON 有歧义：两个不同类别的分段编号同为 %1。</translation>
    </message>
    <message>
        <source>Labels that are none of TOSeg&apos;s classes are shown as unlabelled. Their number is %1.</source>
        <translation>不属于 TOSeg 类别的标签显示为未标注，共 %1 个。</translation>
    </message>
    <message>
        <source>The label field&apos;s type cannot hold the segment number %1.</source>
        <translation>标签字段的类型无法容纳分段编号 %1。</translation>
    </message>
    <message>
        <source>The JSON does not hold exactly one list named &quot;segments&quot;.</source>
        <translation>JSON 中名为“segments”的列表并非恰好一个。</translation>
    </message>
    <message>
        <source>Segment %1 of the JSON lacks a whole number for &quot;no&quot; or &quot;pointN&quot;.</source>
        <translation>JSON 的第 %1 个分段缺少整数的“no”或“pointN”。</translation>
    </message>
    <message>
        <source>There is no ground truth to export.</source>
        <translation>没有可导出的真值。</translation>
    </message>
    <message>
        <source>The frame has no ground truth, so it was left out.</source>
        <translation>此帧没有真值，已略过。</translation>
    </message>
    <message>
        <source>No road was found in this frame.</source>
        <translation>此帧中未找到路面。</translation>
    </message>
    <message>
        <source>TOSeg has no class for obstacles of unknown sign, so they were written as positive.</source>
        <translation>TOSeg 没有不分正负的障碍类别，因此已写为正障碍。</translation>
    </message>
    <message>
        <source>Another frame has the same output, %1. Rename one.</source>
        <translation>另一帧的输出同为 %1。请重命名其中之一。</translation>
    </message>
    <message>
        <source>The output would overwrite an input or one of the dataset&apos;s own files. Choose another place.</source>
        <translation>输出会覆盖输入或数据集自身的文件。请另选位置。</translation>
    </message>
    <message>
        <source>The ground truth, with your corrections</source>
        <translation>真值，含您的修正</translation>
    </message>
    <message>
        <source>The labels that the method predicts</source>
        <translation>该方法预测的标签</translation>
    </message>
    <message>
        <source>The Gaussians, kept and pruned, as CSV</source>
        <translation>保留和剪除的高斯，CSV 格式</translation>
    </message>
    <message>
        <source>What changed against the original labels, as CSV</source>
        <translation>相对原始标签的变更，CSV 格式</translation>
    </message>
    <message>
        <source>TOSeg label files with their JSON</source>
        <translation>TOSeg 标签文件及其 JSON</translation>
    </message>
    <message>
        <source>TOSeg results: coloured points as PCD</source>
        <translation>TOSeg 结果：带颜色的点，PCD 格式</translation>
    </message>
    <message>
        <source>PCD with every original field</source>
        <translation>含全部原始字段的 PCD</translation>
    </message>
    <message>
        <source>PLY with every original field</source>
        <translation>含全部原始字段的 PLY</translation>
    </message>
    <message>
        <source>SemanticKITTI-style .label files</source>
        <translation>SemanticKITTI 式 .label 文件</translation>
    </message>
    <message>
        <source>CSV with every original field</source>
        <translation>含全部原始字段的 CSV</translation>
    </message>
    <message>
        <source>The file seems to hold %1 values for each point, not four floats (KITTI) or five (nuScenes). If they are 32-bit floats, say so with --bin-floats %1.</source>
        <translation>文件似乎每点有 %1 个值，而不是四个（KITTI）或五个（nuScenes）浮点数。若它们是 32 位浮点数，请使用 --bin-floats %1。</translation>
    </message>
    <message>
        <source>The content does not show whether a point has four floats (KITTI) or five (nuScenes). Four were taken; --bin-floats says otherwise.</source>
        <translation>无法从内容判断每点是四个（KITTI）还是五个（nuScenes）浮点数。已按四个读取；可用 --bin-floats 更改。</translation>
    </message>
    <message>
        <source>This is not a KITTI or nuScenes scan: its content is not 32-bit floats.</source>
        <translation>这不是 KITTI 或 nuScenes 扫描：其内容不是 32 位浮点数。</translation>
    </message>
    <message>
        <source>The file is cut off: its %1 bytes are not a whole number of points with %2 floats each.</source>
        <translation>文件被截断：其 %1 字节不是整数个点（每点 %2 个浮点数）。</translation>
    </message>
    <message>
        <source>The header says that the data is binary, but it is text.</source>
        <translation>文件头声明数据为二进制，但实际是文本。</translation>
    </message>
    <message>
        <source>%1 points are more than the limit of %2 in one file.</source>
        <translation>%1 个点超过了单个文件 %2 个点的上限。</translation>
    </message>
    <message>
        <source>%1 values for each point are more than the limit of %2.</source>
        <translation>每点 %1 个值超过了 %2 的上限。</translation>
    </message>
    <message>
        <source>The file is cut off: its header promises %1 points, but it holds %2.</source>
        <translation>文件被截断：文件头声明 %1 个点，但只有 %2 个。</translation>
    </message>
    <message>
        <source>The binary data was damaged by a conversion of line ends; copy the file again as binary.</source>
        <translation>二进制数据因换行符转换而损坏；请以二进制方式重新复制文件。</translation>
    </message>
    <message>
        <source>The header does not match the data: %1 bytes follow the %2 points that it describes.</source>
        <translation>文件头与数据不符：其描述的 %2 个点之后还有 %1 字节。</translation>
    </message>
    <message>
        <source>The %1 bytes after the last point were ignored.</source>
        <translation>已忽略最后一个点之后的 %1 字节。</translation>
    </message>
    <message>
        <source>The file has %1 bytes; the limit for its kind is %2.</source>
        <translation>文件有 %1 字节；此类文件的上限是 %2。</translation>
    </message>
    <message>
        <source>This is a folder or a device, so no file can be written here.</source>
        <translation>这是文件夹或设备，无法在此写入文件。</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>没有此文件。</translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation>这是文件夹，不是文件。</translation>
    </message>
    <message>
        <source>This is not a regular file.</source>
        <translation>这不是普通文件。</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>无法读取文件：%1。</translation>
    </message>
    <message>
        <source>The file changed or the disk failed while it was being read.</source>
        <translation>读取期间文件被更改或磁盘出错。</translation>
    </message>
    <message>
        <source>The JSON is ambiguous: the key &quot;%1&quot; appears twice in one object.</source>
        <translation>JSON 有歧义：键“%1”在同一对象中出现两次。</translation>
    </message>
    <message>
        <source>A JSON object has more than the limit of %1 keys.</source>
        <translation>某个 JSON 对象的键数超过 %1 的上限。</translation>
    </message>
    <message>
        <source>The JSON is cut off.</source>
        <translation>JSON 被截断。</translation>
    </message>
    <message>
        <source>Line %1: The text is not UTF-8. Save the file as UTF-8.</source>
        <translation>第 %1 行：文本不是 UTF-8。请将文件另存为 UTF-8。</translation>
    </message>
    <message>
        <source>Line %1: The JSON is broken near &quot;%2&quot;.</source>
        <translation>第 %1 行：JSON 在“%2”附近有误。</translation>
    </message>
    <message>
        <source>The JSON is nested deeper than the limit of %1 levels.</source>
        <translation>JSON 的嵌套超过 %1 层的上限。</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>文件为空。</translation>
    </message>
    <message>
        <source>The file is cut off: its %1 bytes are not a whole number of 4-byte labels.</source>
        <translation>文件被截断：其 %1 字节不是整数个 4 字节标签。</translation>
    </message>
    <message>
        <source>The file is cut off inside its header.</source>
        <translation>文件在文件头中被截断。</translation>
    </message>
    <message>
        <source>Records of %1 bytes are too short for LAS point format %2.</source>
        <translation>%1 字节的记录对于 LAS 点格式 %2 来说太短。</translation>
    </message>
    <message>
        <source>The header&apos;s scale or offset of the coordinates is impossible.</source>
        <translation>文件头中的坐标比例或偏移量不合理。</translation>
    </message>
    <message>
        <source>The header counts %1 points, but the file has room for %2.</source>
        <translation>文件头记有 %1 个点，但文件可容纳 %2 个。</translation>
    </message>
    <message>
        <source>This is not a LAS file: it does not start with &quot;LASF&quot;.</source>
        <translation>这不是 LAS 文件：它不以“LASF”开头。</translation>
    </message>
    <message>
        <source>LAS %1.%2 with point format %3 is not read; versions 1.0 to 1.4 with formats 0 to 10 are.</source>
        <translation>不支持点格式为 %3 的 LAS %1.%2；支持 1.0 至 1.4 版的格式 0 至 10。</translation>
    </message>
    <message>
        <source>The header is damaged: it puts the points inside itself.</source>
        <translation>文件头已损坏：它把点数据的位置指向了自身内部。</translation>
    </message>
    <message>
        <source>The line is longer than the limit of %1 bytes.</source>
        <translation>该行超过 %1 字节的上限。</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>An array of shape (%1) is not a point cloud: it needs a row of at least three numbers for each point.</source>
        <translation>形状为 (%1) 的数组不是点云：每个点需要一行，至少三个数。</translation>
    </message>
    <message>
        <source>The array of shape (%1) was read as %2 points.</source>
        <translation>形状为 (%1) 的数组已按 %2 个点读取。</translation>
    </message>
    <message>
        <source>The NumPy header is damaged.</source>
        <translation>NumPy 文件头已损坏。</translation>
    </message>
    <message>
        <source>The array holds Python objects, which are not read. Save it as an array of numbers.</source>
        <translation>数组含有 Python 对象，无法读取。请另存为数值数组。</translation>
    </message>
    <message>
        <source>The NumPy type &quot;%1&quot; is not read. Save the array as float32 or float64.</source>
        <translation>不支持 NumPy 类型“%1”。请将数组存为 float32 或 float64。</translation>
    </message>
    <message>
        <source>This is not a NumPy array: it does not start as .npy files do.</source>
        <translation>这不是 NumPy 数组：其开头不符合 .npy 文件。</translation>
    </message>
    <message>
        <source>%1 needs a number, without quotes or a unit.</source>
        <translation>%1 需要数字，不带引号或单位。</translation>
    </message>
    <message>
        <source>%1 needs true or false, without quotes.</source>
        <translation>%1 需要 true 或 false，不带引号。</translation>
    </message>
    <message>
        <source>%1 must be one of: %2.</source>
        <translation>%1 必须是以下之一：%2。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a parameter. The keys are: %2.</source>
        <translation>“%1”不是参数。可用的键有：%2。</translation>
    </message>
    <message>
        <source>Line %1: The TOML is broken: %2</source>
        <translation>第 %1 行：TOML 有误：%2</translation>
    </message>
    <message>
        <source>A newer release wrote this file; this one reads format_version %1.</source>
        <translation>此文件由更新的版本写入；当前版本读取 format_version %1。</translation>
    </message>
    <message>
        <source>The file is empty: it states no parameter.</source>
        <translation>文件为空：未给出任何参数。</translation>
    </message>
    <message>
        <source>%1 is stated twice.</source>
        <translation>%1 给出了两次。</translation>
    </message>
    <message>
        <source>%1 must be a whole number from %2 to %3, not %4.</source>
        <translation>%1 必须是 %2 到 %3 的整数，而不是 %4。</translation>
    </message>
    <message>
        <source>%1 must lie between %2 and %3, not at %4.</source>
        <translation>%1 必须在 %2 和 %3 之间，而不是 %4。</translation>
    </message>
    <message>
        <source>%1 is XMIN,XMAX,YMIN,YMAX, with each minimum below its maximum.</source>
        <translation>%1 的格式为 XMIN,XMAX,YMIN,YMAX，各最小值须小于对应的最大值。</translation>
    </message>
    <message>
        <source>The file holds more than the %1 points that its header promises.</source>
        <translation>文件中的点多于文件头声明的 %1 个。</translation>
    </message>
    <message>
        <source>The file is ambiguous: an empty line may stand between its header and its binary data.</source>
        <translation>文件有歧义：文件头与二进制数据之间可能有一个空行。</translation>
    </message>
    <message>
        <source>The file is cut off inside its compressed data.</source>
        <translation>文件在压缩数据中被截断。</translation>
    </message>
    <message>
        <source>The compressed data does not hold the %1 points that the header promises.</source>
        <translation>压缩数据不含文件头声明的 %1 个点。</translation>
    </message>
    <message>
        <source>The compressed data is damaged.</source>
        <translation>压缩数据已损坏。</translation>
    </message>
    <message>
        <source>The binary data was damaged by saving the file as UTF-16 text.</source>
        <translation>文件被另存为 UTF-16 文本，二进制数据因此损坏。</translation>
    </message>
    <message>
        <source>This is not a PCD file: it has no PCD header.</source>
        <translation>这不是 PCD 文件：它没有 PCD 文件头。</translation>
    </message>
    <message>
        <source>The PCD header is cut off: it has no DATA line.</source>
        <translation>PCD 文件头被截断：没有 DATA 行。</translation>
    </message>
    <message>
        <source>The header has a second %1 line.</source>
        <translation>文件头中有第二个 %1 行。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in the header&apos;s %2 line is not a count.</source>
        <translation>文件头 %2 行中的“%1”不是计数。</translation>
    </message>
    <message>
        <source>The header has %1 FIELDS but %2 entries in %3.</source>
        <translation>文件头有 %1 个 FIELDS，但 %3 中有 %2 项。</translation>
    </message>
    <message>
        <source>The PCD header names no FIELDS.</source>
        <translation>PCD 文件头未列出 FIELDS。</translation>
    </message>
    <message>
        <source>Field %1 has TYPE %2 with SIZE %3, which PCD does not define.</source>
        <translation>字段 %1 的 TYPE 为 %2、SIZE 为 %3，PCD 未定义此组合。</translation>
    </message>
    <message>
        <source>The PCD header has neither POINTS nor WIDTH.</source>
        <translation>PCD 文件头既没有 POINTS 也没有 WIDTH。</translation>
    </message>
    <message>
        <source>DATA &quot;%1&quot; is none of ascii, binary and binary_compressed.</source>
        <translation>DATA“%1”不是 ascii、binary 或 binary_compressed。</translation>
    </message>
    <message>
        <source>%1 If so, add: %2</source>
        <translation>%1 若是如此，请加上：%2</translation>
    </message>
    <message>
        <source>The coordinates look like millimetres, not metres.</source>
        <translation>坐标单位看起来是毫米而不是米。</translation>
    </message>
    <message>
        <source>The cloud looks as if %1 points up, not Z.</source>
        <translation>点云看起来是 %1 轴朝上，而不是 Z 轴。</translation>
    </message>
    <message>
        <source>The file is cut off inside its element &quot;%1&quot;.</source>
        <translation>文件在元素“%1”中被截断。</translation>
    </message>
    <message>
        <source>The row has %1 values where %2 are expected.</source>
        <translation>该行有 %1 个值，而应有 %2 个。</translation>
    </message>
    <message>
        <source>The PLY header must have exactly one element &quot;vertex&quot;.</source>
        <translation>PLY 文件头必须恰好有一个“vertex”元素。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a PLY type.</source>
        <translation>“%1”不是 PLY 类型。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a PLY format.</source>
        <translation>“%1”不是 PLY 格式。</translation>
    </message>
    <message>
        <source>This is not a PLY file: it does not start with &quot;ply&quot;.</source>
        <translation>这不是 PLY 文件：它不以“ply”开头。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not belong at this place in a PLY header.</source>
        <translation>“%1”不应出现在 PLY 文件头的此处。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in the pose is not a finite number.</source>
        <translation>位姿中的“%1”不是有限数。</translation>
    </message>
    <message>
        <source>A pose has 16 numbers (4x4) or 12 (3x4), but this one has %1.</source>
        <translation>位姿应有 16 个数（4x4）或 12 个数（3x4），但此位姿有 %1 个。</translation>
    </message>
    <message>
        <source>The last row of the pose is not 0 0 0 1; the matrix may be transposed.</source>
        <translation>位姿的最后一行不是 0 0 0 1；矩阵可能被转置了。</translation>
    </message>
    <message>
        <source>The pose is not a rotation: it would stretch, flatten or mirror the cloud.</source>
        <translation>位姿不是旋转：它会拉伸、压扁或镜像点云。</translation>
    </message>
    <message>
        <source>A pose has 16 numbers (4x4) or 12 (3x4), but this one has more.</source>
        <translation>位姿应有 16 个数（4x4）或 12 个数（3x4），但此位姿更多。</translation>
    </message>
    <message>
        <source>This is not a known kind of point cloud. These are read: %1.</source>
        <translation>这不是已知的点云类型。可读取：%1。</translation>
    </message>
    <message>
        <source>The content is %1, which the name does not say. Rename the file to end in .%2.</source>
        <translation>内容是 %1，但文件名与之不符。请将扩展名改为 .%2。</translation>
    </message>
    <message>
        <source>The file is ambiguous: it has two fields named %1.</source>
        <translation>文件有歧义：有两个名为 %1 的字段。</translation>
    </message>
    <message>
        <source>This is not a point cloud: it has no field %1, only: %2.</source>
        <translation>这不是点云：没有字段 %1，只有：%2。</translation>
    </message>
    <message>
        <source>Field %1 has more than one value for each point.</source>
        <translation>字段 %1 每点有多个值。</translation>
    </message>
    <message>
        <source>The file is empty: it holds no points.</source>
        <translation>文件为空：不含任何点。</translation>
    </message>
    <message>
        <source>There is not enough memory for this file.</source>
        <translation>内存不足，无法读取此文件。</translation>
    </message>
    <message>
        <source>E57 files are not read yet. Convert it with CloudCompare, or with: pdal translate IN.e57 OUT.las</source>
        <translation>暂不支持 E57 文件。请用 CloudCompare 转换，或使用：pdal translate IN.e57 OUT.las</translation>
    </message>
    <message>
        <source>This is a Git LFS pointer, not the data. Fetch the data with: git lfs pull</source>
        <translation>这是 Git LFS 指针而不是数据。请用以下命令获取数据：git lfs pull</translation>
    </message>
    <message>
        <source>This is a zip or gzip archive. Unpack it first, or save a workbook as CSV.</source>
        <translation>这是 zip 或 gzip 压缩包。请先解压，或将工作簿另存为 CSV。</translation>
    </message>
    <message>
        <source>LAZ (compressed LAS) is not read yet. Convert it with: pdal translate IN.laz OUT.las, or: laszip -i IN.laz -o OUT.las</source>
        <translation>暂不支持 LAZ（压缩的 LAS）。请用以下命令转换：pdal translate IN.laz OUT.las，或：laszip -i IN.laz -o OUT.las</translation>
    </message>
    <message>
        <source>This is a pose (a 4x4 matrix), not a point cloud.</source>
        <translation>这是位姿（4x4 矩阵），不是点云。</translation>
    </message>
    <message>
        <source>Rows without any value are not counted as points; there were %1.</source>
        <translation>没有任何值的行不计为点，共 %1 行。</translation>
    </message>
    <message>
        <source>The first line was taken as column numbers, not as a point.</source>
        <translation>第一行被视为列编号，而不是点。</translation>
    </message>
    <message>
        <source>The header in line %1 names %2 columns, but the rows have %3. A decimal comma, a thousands separator or a column without a name can cause that.</source>
        <translation>第 %1 行的表头列出 %2 列，但数据行有 %3 列。原因可能是小数逗号、千位分隔符或未命名的列。</translation>
    </message>
    <message>
        <source>The coordinates are latitude and longitude. Project them to metres first.</source>
        <translation>坐标是经纬度。请先投影为米。</translation>
    </message>
    <message>
        <source>The header &quot;%1&quot; does not name x, y and z. Give the coordinates those names.</source>
        <translation>表头“%1”未列出 x、y 和 z。请以此命名坐标列。</translation>
    </message>
    <message>
        <source>Line %1 does not name x, y and z, so the first three columns were taken.</source>
        <translation>第 %1 行未列出 x、y 和 z，因此取前三列。</translation>
    </message>
    <message>
        <source>The file is ambiguous: its commas may be separators or decimal signs. Add a header line that names the columns.</source>
        <translation>文件有歧义：逗号可能是分隔符，也可能是小数点。请添加列出列名的表头行。</translation>
    </message>
    <message>
        <source>The file is ambiguous: its first column may be a point number or x. Add a header line that names the columns.</source>
        <translation>文件有歧义：第一列可能是点号，也可能是 x。请添加列出列名的表头行。</translation>
    </message>
    <message>
        <source>This is not a text file: it holds binary data.</source>
        <translation>这不是文本文件：它含有二进制数据。</translation>
    </message>
    <message>
        <source>This is an Esri height grid, not a point cloud. Convert it with: gdal_translate -of XYZ IN.asc OUT.xyz</source>
        <translation>这是 Esri 高程栅格，不是点云。请用以下命令转换：gdal_translate -of XYZ IN.asc OUT.xyz</translation>
    </message>
    <message>
        <source>This is not a point cloud: no row holds three numbers, written without units or thousands separators. The text ends with &quot;%1&quot;.</source>
        <translation>这不是点云：没有任何一行含有三个不带单位或千位分隔符的数。文本以“%1”结尾。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in column %2 is not a number.</source>
        <translation>第 %2 列的“%1”不是数字。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is ambiguous, because the file has both points and commas in its numbers. Save it with one decimal sign and no thousands separators.</source>
        <translation>“%1”有歧义，因为文件中的数字既有句点又有逗号。请只用一种小数点且不带千位分隔符保存。</translation>
    </message>
    <message>
        <source>Commas in numbers were read as decimal signs, not as thousands separators.</source>
        <translation>数字中的逗号被当作小数点，而不是千位分隔符。</translation>
    </message>
    <message>
        <source>Obstacle threshold</source>
        <translation>障碍阈值</translation>
    </message>
    <message>
        <source>A point farther than this above or below the road is an obstacle</source>
        <translation>高于或低于路面超过此距离的点即为障碍</translation>
    </message>
    <message>
        <source>Smoothness</source>
        <translation>平滑度</translation>
    </message>
    <message>
        <source>A Gaussian farther than this from the road around it is pruned</source>
        <translation>与周围路面相距超过此值的高斯将被剪除</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>窗口</translation>
    </message>
    <message>
        <source>Side of the largest square that one Gaussian is fitted to</source>
        <translation>拟合单个高斯所用的最大正方形边长</translation>
    </message>
    <message>
        <source>Stride</source>
        <translation>步长</translation>
    </message>
    <message>
        <source>Distance between neighbouring windows</source>
        <translation>相邻窗口之间的距离</translation>
    </message>
    <message>
        <source>Fewest points</source>
        <translation>最少点数</translation>
    </message>
    <message>
        <source>A window with fewer points than this is skipped</source>
        <translation>点数少于此值的窗口将被跳过</translation>
    </message>
    <message>
        <source>Prune Gaussians</source>
        <translation>剪除高斯</translation>
    </message>
    <message>
        <source>Drop Gaussians that do not continue the road; off keeps them all</source>
        <translation>去掉不与路面连续的高斯；关闭则全部保留</translation>
    </message>
    <message>
        <source>Measure along normals</source>
        <translation>沿法向测量</translation>
    </message>
    <message>
        <source>Measure along each Gaussian&apos;s normal; off takes the difference in z</source>
        <translation>沿各高斯的法向测量；关闭则取 z 方向之差</translation>
    </message>
    <message>
        <source>LOGOS with robust fits, made for real scans</source>
        <translation>采用稳健拟合的 LOGOS，适用于真实扫描</translation>
    </message>
    <message>
        <source>LOGOS as the paper describes it</source>
        <translation>论文所述的 LOGOS</translation>
    </message>
    <message>
        <source>One RANSAC plane for the frame</source>
        <translation>整帧一个 RANSAC 平面</translation>
    </message>
    <message>
        <source>One RANSAC quadric for the frame</source>
        <translation>整帧一个 RANSAC 二次曲面</translation>
    </message>
    <message>
        <source>Progressive morphological filter; finds no potholes</source>
        <translation>渐进形态学滤波；无法发现坑洼</translation>
    </message>
    <message>
        <source>A smoothed grid of RANSAC heights</source>
        <translation>由 RANSAC 高度构成的平滑网格</translation>
    </message>
    <message>
        <source>Paved streets</source>
        <translation>铺装道路</translation>
    </message>
    <message>
        <source>Mines and dirt roads</source>
        <translation>矿区和土路</translation>
    </message>
    <message>
        <source>Kept: the road was grown from here.</source>
        <translation>保留：路面从此处开始生长。</translation>
    </message>
    <message>
        <source>Kept: it continues the road around it.</source>
        <translation>保留：它与周围路面连续。</translation>
    </message>
    <message>
        <source>Kept: pruning is off.</source>
        <translation>保留：剪枝已关闭。</translation>
    </message>
    <message>
        <source>Pruned: it lies too far above or below the road around it.</source>
        <translation>剪除：它高于或低于周围路面过多。</translation>
    </message>
    <message>
        <source>Pruned: its points do not form a thin sheet.</source>
        <translation>剪除：其点未构成薄片。</translation>
    </message>
    <message>
        <source>Pruned: it is too steep for a road.</source>
        <translation>剪除：对路面而言过于陡峭。</translation>
    </message>
    <message>
        <source>Pruned: no kept Gaussian connects it to the road.</source>
        <translation>剪除：没有保留的高斯将它与路面相连。</translation>
    </message>
    <message>
        <source>Pruned: a hint says that this is not road.</source>
        <translation>剪除：有提示指出此处不是路面。</translation>
    </message>
    <message>
        <source>%1 must be between %2 and %3, not %4.</source>
        <translation>%1 必须在 %2 和 %3 之间，而不是 %4。</translation>
    </message>
    <message>
        <source>Each minimum of the ROI must be less than its maximum.</source>
        <translation>ROI 的各最小值必须小于对应的最大值。</translation>
    </message>
    <message>
        <source>This cloud needs more than %1 windows. Use a larger stride or an ROI, or check its scale.</source>
        <translation>此点云需要超过 %1 个窗口。请增大步长、使用 ROI，或检查其比例。</translation>
    </message>
    <message>
        <source>The folder is not empty. Choose a new or empty one for the sample.</source>
        <translation>文件夹不为空。请为示例选择新的或空的文件夹。</translation>
    </message>
    <message>
        <source>The folder could not be created.</source>
        <translation>无法创建文件夹。</translation>
    </message>
    <message>
        <source>This is a folder. Choose one cloud file in it.</source>
        <translation>这是文件夹。请选择其中的一个点云文件。</translation>
    </message>
    <message>
        <source>Field %1 was left out, because it holds text. An export as CSV keeps it.</source>
        <translation>字段 %1 含有文本，已被略去。导出为 CSV 可保留它。</translation>
    </message>
    <message>
        <source>Field %1 was left out, because it holds lists. An export as PLY or CSV keeps it.</source>
        <translation>字段 %1 含有列表，已被略去。导出为 PLY 或 CSV 可保留它。</translation>
    </message>
    <message>
        <source>The first column was taken as x, but it never falls, like a time or a point number. If it is not x, name the columns.</source>
        <translation>第一列被当作 x，但其数值从不减小，像是时间或点号。如果它不是 x，请为各列命名。</translation>
    </message>
    <message>
        <source>The coordinates look like latitude and longitude. If so, project them to metres first.</source>
        <translation>坐标看起来是经纬度。如果是，请先投影为米。</translation>
    </message>
    <message>
        <source>The header counts both %1 and %2 points; the first was taken.</source>
        <translation>文件头同时给出 %1 和 %2 两个点数；已采用前者。</translation>
    </message>
    <message>
        <source>Field %1 holds further fields, which are not read. Save the records flat.</source>
        <translation>字段 %1 含有嵌套字段，无法读取。请将记录保存为不嵌套的形式。</translation>
    </message>
    <message>
        <source>The VIEWPOINT line does not hold seven numbers, so it was ignored.</source>
        <translation>VIEWPOINT 行不是七个数字，已被忽略。</translation>
    </message>
    <message>
        <source>The data was read as binary, as the header says, but it looks like text.</source>
        <translation>已按文件头所述以二进制读取数据，但数据看起来像文本。</translation>
    </message>
    <message>
        <source>CloudCompare&apos;s own .bin files are not read. Save the cloud from there as PLY.</source>
        <translation>无法读取 CloudCompare 自有的 .bin 文件。请在其中将点云另存为 PLY。</translation>
    </message>
    <message>
        <source>Some lines look like points but start like comments, and were left out.</source>
        <translation>有些行看起来像点，但以注释符号开头，已被略去。</translation>
    </message>
    <message>
        <source>The file has %1 rows of %2 values, so its points seem to be in columns. Write one point in each row.</source>
        <translation>文件有 %1 行，每行 %2 个值，点似乎是按列存放的。请每行写一个点。</translation>
    </message>
    <message>
        <source>The file may be cut off: it stops in a number that is shorter than those above.</source>
        <translation>文件可能被截断：它结束于一个比上方各行更短的数字。</translation>
    </message>
    <message>
        <source>Column %1 is kept as text, not as numbers, because of a word in line %2.</source>
        <translation>由于第 %2 行出现了文字，列 %1 按文本而非数字保留。</translation>
    </message>
    <message>
        <source>The label field is not read as truth, because it does not hold one number for each point.</source>
        <translation>label 字段并非每点一个数字，因此未作为真值读取。</translation>
    </message>
    <message>
        <source>Column %1 is read as floating point, which rounds its long integers.</source>
        <translation>列 %1 按浮点数读取，其中的长整数会被舍入。</translation>
    </message>
    <message>
        <source>The preset is &quot;offroad&quot; where the name says so, as in %1. --preset chooses another.</source>
        <translation>名称表明是越野时（如 %1）使用预设“offroad”。可用 --preset 另选。</translation>
    </message>
    <message>
        <source>The values found, not all of which are better</source>
        <translation>找到的参数值，并非都更好</translation>
    </message>
    <message>
        <source>no window can be opened. Check that DISPLAY names a running X server, that QT_QPA_PLATFORM is unset or right, and that the package qt6-qpa-plugins is installed. The logos command needs no display.</source>
        <translation>无法打开窗口。请检查 DISPLAY 是否指向正在运行的 X 服务器、QT_QPA_PLATFORM 是否未设置或正确，以及是否已安装 qt6-qpa-plugins 软件包。logos 命令不需要显示器。</translation>
    </message>
    <message>
        <source>Going by their values, the labels are read with the scheme %1.</source>
        <translation>根据其取值，标签按方案 %1 读取。</translation>
    </message>
    <message>
        <source>The scheme %1 has no id for the label of point %2 that this file can hold. Name one under [write] in a scheme file.</source>
        <translation>方案 %1 中没有此文件能容纳的、对应第 %2 个点标签的编号。请在方案文件的 [write] 下指定。</translation>
    </message>
    <message>
        <source>%1% of the points labelled road stand on walls or other upright things.</source>
        <translation>标为路面的点中有 %1% 位于墙面或其他直立物体上。</translation>
    </message>
    <message>
        <source>Hardly a point is labelled road, and the flat ground is labelled obstacle.</source>
        <translation>几乎没有点被标为路面，而平坦的地面被标为障碍物。</translation>
    </message>
    <message>
        <source>These labels are not read, because no frame is known to go with them. Files like this one: %1.</source>
        <translation>未读取这些标签，因为找不到与之对应的帧。此类文件数：%1。</translation>
    </message>
    <message>
        <source>This holds poses or GPS records, so it is not taken for a frame. Files like this one: %1.</source>
        <translation>此文件包含位姿或 GPS 记录，因此不作为帧。此类文件数：%1。</translation>
    </message>
    <message>
        <source>The file&apos;s coordinate system measures in metres across, but heights in feet.</source>
        <translation>文件坐标系的水平单位是米，高程单位是英尺。</translation>
    </message>
    <message>
        <source>The file&apos;s coordinate system measures in feet across, but heights in metres.</source>
        <translation>文件坐标系的水平单位是英尺，高程单位是米。</translation>
    </message>
    <message>
        <source>The file&apos;s coordinate system measures in feet.</source>
        <translation>文件坐标系的单位是英尺。</translation>
    </message>
    <message>
        <source>SemanticPOSS: 22 road, the other classes obstacle</source>
        <translation>SemanticPOSS：22 为路面，其他类别为障碍物</translation>
    </message>
    <message>
        <source>RELLIS-3D: dirt, asphalt and concrete road; grass not scored</source>
        <translation>RELLIS-3D：土路、沥青和混凝土为路面；草地不计分</translation>
    </message>
    <message>
        <source>The labels are not ground truth</source>
        <translation>这些标签不是真值</translation>
    </message>
    <message>
        <source>This cloud has no labels of its own to merge into. Choose another format, such as pcd.</source>
        <translation>此点云没有可供合并的自带标签。请选择其他格式，如 pcd。</translation>
    </message>
    <message>
        <source>Edits can be merged into a PCD, PLY or CSV cloud only. Choose another format, such as pcd.</source>
        <translation>编辑只能合并到 PCD、PLY 或 CSV 点云中。请选择其他格式，如 pcd。</translation>
    </message>
    <message>
        <source>The format &quot;label&quot; keeps only road, obstacle and sign, in ids that SemanticKITTI&apos;s tools may refuse. It drops a dataset&apos;s own classes and instances; &quot;native&quot; keeps them.</source>
        <translation>“label”格式只保留路面、障碍物及其正负，所用编号可能被 SemanticKITTI 的工具拒绝。它会丢弃数据集自己的类别和实例；“native”则会保留。</translation>
    </message>
    <message>
        <source>The coordinates have more digits than a 32-bit float holds, so they are written as doubles. PCL&apos;s usual point types read those as zeros.</source>
        <translation>坐标的位数超出 32 位浮点数的精度，因此以双精度写入。PCL 的常用点类型会将其读为零。</translation>
    </message>
    <message>
        <source>The dataset&apos;s own label files, with the edits merged in</source>
        <translation>数据集自己的标签文件，并合入编辑</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not known here. The keys are: %2.</source>
        <translation>此处不认识“%1”。可用的键有：%2。</translation>
    </message>
    <message>
        <source>%1 needs text in quotes.</source>
        <translation>%1 需要带引号的文本。</translation>
    </message>
    <message>
        <source>The text is not UTF-8. Save the file as UTF-8.</source>
        <translation>文本不是 UTF-8。请将文件另存为 UTF-8。</translation>
    </message>
    <message>
        <source>%1 needs a whole number.</source>
        <translation>%1 需要整数。</translation>
    </message>
    <message>
        <source>A colour is written like &quot;#ff8000&quot;.</source>
        <translation>颜色的写法如 &quot;#ff8000&quot;。</translation>
    </message>
    <message>
        <source>%1 needs keys with values.</source>
        <translation>%1 需要键和值。</translation>
    </message>
    <message>
        <source>A class needs an id, a name and a role.</source>
        <translation>类别需要 id、name 和 role。</translation>
    </message>
    <message>
        <source>classes needs a list of classes.</source>
        <translation>classes 需要类别列表。</translation>
    </message>
    <message>
        <source>Two classes have the id %1.</source>
        <translation>有两个类别的编号都是 %1。</translation>
    </message>
    <message>
        <source>No class has the id %1.</source>
        <translation>没有编号为 %1 的类别。</translation>
    </message>
    <message>
        <source>The scheme has no class with the role &quot;road&quot;.</source>
        <translation>方案中没有角色为 &quot;road&quot; 的类别。</translation>
    </message>
    <message>
        <source>With instances, an id must lie between 0 and 65535.</source>
        <translation>使用 instances 时，编号必须在 0 到 65535 之间。</translation>
    </message>
    <message>
        <source>With the scheme %1, the labels contradict the scan and are not used. %2 Name the right scheme, or check the up axis and the units.</source>
        <translation>按方案 %1，标签与扫描相矛盾，因此未使用。%2 请指明正确的方案，或检查向上轴和单位。</translation>
    </message>
    <message>
        <source>The labels contradict the scan, so scores against them mean little. %1</source>
        <translation>标签与扫描相矛盾，据此得到的分数意义不大。%1</translation>
    </message>
    <message>
        <source>This file was made for other points than the cloud has now. It is kept, but not used.</source>
        <translation>此文件对应的点与点云现在的点不同。文件会保留，但不会使用。</translation>
    </message>
    <message>
        <source>This file holds more than points, and merging edits would drop the rest. The format ply writes the points alone.</source>
        <translation>此文件包含点以外的内容，合并编辑会丢失其余部分。ply 格式只写入点。</translation>
    </message>
    <message>
        <source>The format &quot;native&quot; needs the labels&apos; scheme, which is set to none.</source>
        <translation>“native”格式需要标签方案，但当前设置为无。</translation>
    </message>
    <message>
        <source>These labels, or their scheme, have changed since you saved the frame. Your edits stand, and the other points follow the file.</source>
        <translation>自您保存该帧以来，这些标签或其方案已更改。您的编辑保持不变，其余点以该文件为准。</translation>
    </message>
    <message>
        <source>Figures of the fit</source>
        <translation>拟合的指标</translation>
    </message>
    <message>
        <source>To use the weights, put them in core/segment/model/weights.txt and build again.</source>
        <translation>要使用这些权重，请将其放入 core/segment/model/weights.txt 并重新构建。</translation>
    </message>
    <message>
        <source>Stones and potholes in the default list, by object</source>
        <translation>默认列表中的石块和坑洞（按物体统计）</translation>
    </message>
    <message>
        <source>Kept: a hint says that this is road.</source>
        <translation>保留：提示指明此处是路面。</translation>
    </message>
    <message>
        <source>Pruned: it is flat, but unlikely to be road.</source>
        <translation>剪除：虽然平坦，但不太可能是路面。</translation>
    </message>
    <message>
        <source>Pruned: it hangs over the ground that the scanner stands on.</source>
        <translation>剪除：它悬在扫描仪所在地面的上方。</translation>
    </message>
    <message>
        <source>It is thinly scanned.</source>
        <translation>此处扫描点稀疏。</translation>
    </message>
    <message>
        <source>Things stand on it or around it.</source>
        <translation>其上或周围有物体。</translation>
    </message>
    <message>
        <source>Its texture is not that of the vehicle&apos;s lane.</source>
        <translation>其表面纹理与车辆所在车道不同。</translation>
    </message>
    <message>
        <source>Its intensity is not that of the vehicle&apos;s lane.</source>
        <translation>其强度与车辆所在车道不同。</translation>
    </message>
    <message>
        <source>It slopes or bends away from the road.</source>
        <translation>它相对路面倾斜或弯折。</translation>
    </message>
    <message>
        <source>It is not level with the road around it.</source>
        <translation>它与周围路面不齐平。</translation>
    </message>
    <message>
        <source>It lies far from the scanner.</source>
        <translation>它离扫描仪较远。</translation>
    </message>
    <message>
        <source>The smooth ground that it belongs to is narrow.</source>
        <translation>它所属的平整地面很窄。</translation>
    </message>
    <message>
        <source>A step parts it from the road.</source>
        <translation>它与路面之间有台阶。</translation>
    </message>
    <message>
        <source>Little of the ground around it is road.</source>
        <translation>其周围的地面很少是路面。</translation>
    </message>
    <message>
        <source>A recording gives a file for each scan, so -o must name a folder.</source>
        <translation>录制文件的每帧扫描各生成一个文件，因此 -o 必须是文件夹。</translation>
    </message>
    <message>
        <source>A recording is not read together with the clouds beside it. Open its file by itself.</source>
        <translation>录制文件不会与旁边的点云一起读取。请单独打开该文件。</translation>
    </message>
    <message>
        <source>The recording is cut off, as by a crash. The whole scans before the cut are read.</source>
        <translation>录制文件被截断（例如因崩溃）。已读取截断处之前的完整扫描。</translation>
    </message>
    <message>
        <source>The rest of the recording is read without it.</source>
        <translation>已跳过该文件并读取录制的其余部分。</translation>
    </message>
    <message>
        <source>The file is cut off.</source>
        <translation>文件被截断。</translation>
    </message>
    <message>
        <source>Several topics hold scans. Choose one with --topic: %1</source>
        <translation>多个话题含有扫描。请用 --topic 选择其一：%1</translation>
    </message>
    <message>
        <source>There are no scans on the topic %1. These have some: %2</source>
        <translation>话题 %1 中没有扫描。以下话题含有扫描：%2</translation>
    </message>
    <message>
        <source>Poses in the file: %1. Scans in the drive: %2.</source>
        <translation>文件中的位姿数：%1。行程中的扫描数：%2。</translation>
    </message>
    <message>
        <source>A pose file goes with one drive, but there are %1 here.</source>
        <translation>一个位姿文件只对应一段行程，但这里有 %1 段。</translation>
    </message>
    <message>
        <source>There are no poses, so the metres driven are not known. Name a pose file, or keep every Nth scan.</source>
        <translation>没有位姿，因此无法得知行驶距离。请指定位姿文件，或改为每 N 帧保留一帧。</translation>
    </message>
    <message>
        <source>This is a recording, not one cloud. To open it as such, its name must end in %1.</source>
        <translation>这是录制文件而非单个点云。要按录制文件打开，文件名须以 %1 结尾。</translation>
    </message>
    <message>
        <source>The bag is encrypted. Decrypt it first with: rosbag decrypt IN.bag</source>
        <translation>该 bag 已加密。请先解密：rosbag decrypt IN.bag</translation>
    </message>
    <message>
        <source>The chunk at byte %1 is damaged.</source>
        <translation>位于第 %1 字节的数据块已损坏。</translation>
    </message>
    <message>
        <source>The message holds no points.</source>
        <translation>该消息不含任何点。</translation>
    </message>
    <message>
        <source>The message promises %1 points of %2 bytes, but it holds %3 bytes.</source>
        <translation>该消息声明有 %1 个点、每点 %2 字节，但实际只有 %3 字节。</translation>
    </message>
    <message>
        <source>Field %1 is not read: its type is not known, or it does not fit into a point.</source>
        <translation>未读取字段 %1：其类型未知，或超出了一个点的范围。</translation>
    </message>
    <message>
        <source>The compression &quot;%1&quot; is not known. These are read: bz2, lz4, zstd.</source>
        <translation>未知的压缩方式“%1”。可读取：bz2、lz4、zstd。</translation>
    </message>
    <message>
        <source>A chunk or message has %1 bytes, and the limit is %2. Write the recording again with smaller chunks.</source>
        <translation>某个数据块或消息有 %1 字节，上限为 %2。请用更小的数据块重新写入录制文件。</translation>
    </message>
    <message>
        <source>This cannot be read as a ROS 2 database: %1.</source>
        <translation>无法作为 ROS 2 数据库读取：%1。</translation>
    </message>
    <message>
        <source>The recording holds only the scanner&apos;s raw packets, on %1, and no point clouds. Play it through the scanner&apos;s ROS driver, and record the PointCloud2 topic that the driver publishes.</source>
        <translation>该录制文件只含激光雷达的原始数据包（位于 %1），没有点云。请通过雷达的 ROS 驱动回放，并录制驱动发布的 PointCloud2 话题。</translation>
    </message>
    <message>
        <source>That driver starts with: %1</source>
        <translation>该驱动的启动命令：%1</translation>
    </message>
    <message>
        <source>The recording holds no whole message.</source>
        <translation>录制文件中没有完整的消息。</translation>
    </message>
    <message>
        <source>The recording holds no PointCloud2 or Livox CustomMsg in ROS 1 or CDR encoding. Its topics are: %1.</source>
        <translation>录制文件中没有 ROS 1 或 CDR 编码的 PointCloud2 或 Livox CustomMsg。其话题有：%1。</translation>
    </message>
    <message>
        <source>Only version 2.0 of ROS bags is read. Convert it with: rosbag fix IN.bag OUT.bag</source>
        <translation>只能读取 2.0 版的 ROS bag。转换命令：rosbag fix IN.bag OUT.bag</translation>
    </message>
    <message>
        <source>The whole file is compressed, so its scans cannot be reached one by one. Unpack it first with: zstd -d FILE</source>
        <translation>整个文件被压缩，无法逐帧读取。请先解压：zstd -d FILE</translation>
    </message>
    <message>
        <source>This is not a ROS bag, an MCAP file or a ROS 2 database.</source>
        <translation>这不是 ROS bag、MCAP 文件或 ROS 2 数据库。</translation>
    </message>
    <message>
        <source>The recording is damaged: a record does not hold what it promises.</source>
        <translation>录制文件已损坏：某条记录的内容与其声明不符。</translation>
    </message>
    <message>
        <source>A message is not in the plain CDR that ROS 2 writes.</source>
        <translation>某条消息不是 ROS 2 所写的普通 CDR 格式。</translation>
    </message>
    <message>
        <source>This row has %1 numbers, but the first has %2.</source>
        <translation>此行有 %1 个数，而第一行有 %2 个。</translation>
    </message>
    <message>
        <source>A row of poses has 12 numbers (KITTI) or 8 (TUM: stamp x y z qx qy qz qw), but this one has %1.</source>
        <translation>位姿行应有 12 个数（KITTI）或 8 个数（TUM：时间戳 x y z qx qy qz qw），但此行有 %1 个。</translation>
    </message>
    <message>
        <source>The row does not end in a position and a quaternion of length 1.</source>
        <translation>此行末尾不是位置加单位四元数。</translation>
    </message>
    <message>
        <source>There is no pose in the file.</source>
        <translation>文件中没有位姿。</translation>
    </message>
    <message>
        <source>--suspects compares the frames of a drive, so it needs --merge.</source>
        <translation>--suspects 比较一段行程中的各帧，因此需要 --merge。</translation>
    </message>
    <message>
        <source>For those frames, the scanner is taken to move as it did just before them.</source>
        <translation>对于这些帧，假定扫描仪保持此前的运动。</translation>
    </message>
    <message>
        <source>This holds more than one drive: %1 and %2 are of different ones. Choose the folder of one.</source>
        <translation>这里包含多段行程：%1 和 %2 属于不同的行程。请选择其中一段的文件夹。</translation>
    </message>
    <message>
        <source>Too little stands around frame %1 to tell how far the scanner moved, as in a tunnel. Such frames in a row: %2.</source>
        <translation>帧 %1 周围的物体太少（如在隧道中），无法判断扫描仪移动了多远。连续的此类帧数：%2。</translation>
    </message>
    <message>
        <source>Frame %1 does not overlap the one before it. Such frames in a row: %2.</source>
        <translation>帧 %1 与前一帧不重叠。连续的此类帧数：%2。</translation>
    </message>
    <message>
        <source>Poses are estimated instead.</source>
        <translation>改为估计位姿。</translation>
    </message>
    <message>
        <source>Stones and potholes, in metres and the first frame&apos;s vehicle coordinates</source>
        <translation>石块与坑洼（单位：米，第一帧的车辆坐标）</translation>
    </message>
    <message>
        <source>Not all frames could be tied together. Each position is in the vehicle coordinates of the frame under %1.</source>
        <translation>并非所有帧都能相互衔接。每个位置均采用 %1 列中那一帧的车辆坐标。</translation>
    </message>
    <message>
        <source>Places that a few frames label differently from the rest</source>
        <translation>少数帧的标注与其余帧不同的位置</translation>
    </message>
    <message>
        <source>Pictures written: %1 of %2</source>
        <translation>已写入的图片：%1 / %2</translation>
    </message>
    <message>
        <source>Give --view or --viewpoint, not both</source>
        <translation>--view 和 --viewpoint 只能指定一个</translation>
    </message>
    <message>
        <source>Several frames have a viewpoint named &quot;%1&quot;. Open the folder of the one that you mean.</source>
        <translation>多个帧都有名为“%1”的视点。请打开所需那一帧的文件夹。</translation>
    </message>
    <message>
        <source>No viewpoint is named &quot;%1&quot;. Save one in the Studio with Ctrl+B.</source>
        <translation>没有名为“%1”的视点。请在 Studio 中按 Ctrl+B 保存。</translation>
    </message>
    <message>
        <source>No viewpoint is named &quot;%1&quot;. These are saved: %2</source>
        <translation>没有名为“%1”的视点。已保存的有：%2</translation>
    </message>
    <message>
        <source>--screenshot-size takes a size such as 1920x1080, not &quot;%1&quot;</source>
        <translation>--screenshot-size 需要形如 1920x1080 的尺寸，而不是“%1”</translation>
    </message>
    <message>
        <source>--frames takes a range such as 3-10, 3- or all, counted from 1, not &quot;%1&quot;</source>
        <translation>--frames 需要形如 3-10、3- 或 all 的范围（从 1 开始计数），而不是“%1”</translation>
    </message>
    <message>
        <source>The flags for pictures need --screenshot</source>
        <translation>图片选项需要与 --screenshot 一起使用</translation>
    </message>
    <message>
        <source>A picture&apos;s side can have at most %1 pixels</source>
        <translation>图片的每条边最多 %1 像素</translation>
    </message>
    <message>
        <source>--frames goes beyond the dataset&apos;s last frame, which is %1</source>
        <translation>--frames 超出了数据集的最后一帧（第 %1 帧）</translation>
    </message>
    <message>
        <source>This describes the points in coord.npy, so it is not taken for a frame. Files like this one: %1.</source>
        <translation>此文件描述的是 coord.npy 中的点，因此不作为帧。此类文件数：%1。</translation>
    </message>
    <message>
        <source>These labels are not read, because the file that they are named after is not there. If you renamed it, rename them to match. Files like this one: %1.</source>
        <translation>未读取这些标签，因为与其同名的文件不存在。如果您重命名了该文件，请相应地重命名这些标签。此类文件数：%1。</translation>
    </message>
    <message>
        <source>The cloud changed on disk while it was being read.</source>
        <translation>点云在读取过程中在磁盘上发生了变化。</translation>
    </message>
    <message>
        <source>This describes the points in coord.npy beside it. Open that file instead.</source>
        <translation>此文件描述的是旁边 coord.npy 中的点。请改为打开该文件。</translation>
    </message>
    <message>
        <source>The file is cut off after %1 bytes. If it is a copy, copy it again.</source>
        <translation>文件在 %1 字节后被截断。如果它是副本，请重新复制。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a key of a viewpoint.</source>
        <translation>“%1”不是视点的键。</translation>
    </message>
    <message>
        <source>look needs an object whose values are numbers, texts, true or false.</source>
        <translation>look 需要一个对象，其值为数字、文本、true 或 false。</translation>
    </message>
    <message>
        <source>%1 needs a number.</source>
        <translation>%1 需要一个数字。</translation>
    </message>
    <message>
        <source>%1 must lie between %2 and %3.</source>
        <translation>%1 必须介于 %2 和 %3 之间。</translation>
    </message>
    <message>
        <source>target needs three numbers, as in [10, 0, -1.5].</source>
        <translation>target 需要三个数字，例如 [10, 0, -1.5]。</translation>
    </message>
    <message>
        <source>distance must be more than 0.</source>
        <translation>distance 必须大于 0。</translation>
    </message>
    <message>
        <source>%1 needs true or false.</source>
        <translation>%1 需要 true 或 false。</translation>
    </message>
    <message>
        <source>The first line must be %1</source>
        <translation>第一行必须是 %1</translation>
    </message>
</context>
<context>
    <name>Display</name>
    <message>
        <source>Prediction</source>
        <translation>预测</translation>
    </message>
    <message>
        <source>Truth</source>
        <translation>真值</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>错误</translation>
    </message>
    <message>
        <source>Signed distance</source>
        <translation>有符号距离</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>Intensity</source>
        <translation>强度</translation>
    </message>
    <message>
        <source>Changes since pin</source>
        <translation>固定后的变化</translation>
    </message>
    <message>
        <source>Kept Gaussians</source>
        <translation>保留的高斯</translation>
    </message>
    <message>
        <source>The Gaussians that model the road, as solid ellipses. Click one for its figures.</source>
        <translation>构成路面模型的高斯，以实线椭圆显示。单击可查看其数值。</translation>
    </message>
    <message>
        <source>Pruned Gaussians</source>
        <translation>剪除的高斯</translation>
    </message>
    <message>
        <source>The Gaussians that were dropped, as dashed ellipses. Click one to see why.</source>
        <translation>被去掉的高斯，以虚线椭圆显示。单击可查看原因。</translation>
    </message>
    <message>
        <source>Normals</source>
        <translation>法向</translation>
    </message>
    <message>
        <source>A line along the normal of each Gaussian shown</source>
        <translation>沿每个所显示高斯的法向画一条线</translation>
    </message>
    <message>
        <source>Road surface</source>
        <translation>路面曲面</translation>
    </message>
    <message>
        <source>The fitted road, as a translucent sheet</source>
        <translation>拟合的路面，以半透明曲面显示</translation>
    </message>
    <message>
        <source>Fade where guessed</source>
        <translation>淡化推测区域</translation>
    </message>
    <message>
        <source>Fades points far from any kept Gaussian, where the road&apos;s level is a guess</source>
        <translation>淡化远离所有保留高斯的点，那里的路面高度只是推测</translation>
    </message>
    <message>
        <source>Ground grid</source>
        <translation>地面网格</translation>
    </message>
    <message>
        <source>A level grid in metres</source>
        <translation>以米为单位的水平网格</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>图例</translation>
    </message>
    <message>
        <source>What the colours mean, in the view and in screenshots</source>
        <translation>在视图和截图中说明颜色的含义</translation>
    </message>
    <message>
        <source>Dataset&apos;s class</source>
        <translation>数据集类别</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>帧</translation>
    </message>
    <message>
        <source>What moved</source>
        <translation>移动物体</translation>
    </message>
    <message>
        <source>In the merged view, the trails of passing cars and people</source>
        <translation>合并视图中过往车辆和行人留下的拖影</translation>
    </message>
    <message>
        <source>Scale bar</source>
        <translation>比例尺</translation>
    </message>
    <message>
        <source>A length in metres, which in perspective holds at the centre of the view</source>
        <translation>以米为单位的长度；透视时适用于视图中心</translation>
    </message>
    <message>
        <source>Axes</source>
        <translation>坐标轴</translation>
    </message>
    <message>
        <source>The directions of x, y and z</source>
        <translation>x、y、z 的方向</translation>
    </message>
    <message>
        <source>Boxes and hints</source>
        <translation>框与提示</translation>
    </message>
    <message>
        <source>The ROI, the scoring box and the hints</source>
        <translation>ROI、评分框和提示</translation>
    </message>
    <message>
        <source>Shading</source>
        <translation>明暗着色</translation>
    </message>
    <message>
        <source>Darkens points behind nearer ones, which gives depth. Without a graphics card, it waits until the camera rests.</source>
        <translation>将位于较近点后方的点调暗，以呈现纵深。没有显卡时，待相机静止后才生效。</translation>
    </message>
    <message>
        <source>Small things stand out</source>
        <translation>突出小物体</translation>
    </message>
    <message>
        <source>In the prediction&apos;s colours, enlarges small things on the road and dulls kerbs, walls, cars and trees</source>
        <translation>按预测着色时，放大路面上的小物体，并淡化路缘、墙壁、车辆和树木</translation>
    </message>
    <message>
        <source>Obstacle marks</source>
        <translation>障碍物标记</translation>
    </message>
    <message>
        <source>A ring and a height for each listed stone and pothole</source>
        <translation>为列出的每个石块和坑洞标出圆环和高度</translation>
    </message>
    <message>
        <source>Distance map</source>
        <translation>距离图</translation>
    </message>
    <message>
        <source>While colouring by signed distance, fills the ground between the points and draws contours at ±ε_d</source>
        <translation>按有符号距离着色时，填充点之间的地面，并在 ±ε_d 处绘制等值线</translation>
    </message>
    <message>
        <source>Filled ellipses</source>
        <translation>填充椭圆</translation>
    </message>
    <message>
        <source>Fills each Gaussian shown with its colour</source>
        <translation>用各自的颜色填充显示的每个高斯</translation>
    </message>
</context>
<context>
    <name>DisplayPanel</name>
    <message>
        <source>Classes shown</source>
        <translation>显示的类别</translation>
    </message>
    <message>
        <source>Hide above</source>
        <translation>隐藏高于</translation>
    </message>
    <message>
        <source>Hides trees, roofs and walls, to see the road beneath</source>
        <translation>隐藏树木、屋顶和墙壁，以便看到下方路面</translation>
    </message>
    <message>
        <source>Height above the road, in metres</source>
        <translation>高出路面的高度，单位为米</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>图层</translation>
    </message>
    <message>
        <source>The colours of the classes</source>
        <translation>各类别的颜色</translation>
    </message>
    <message>
        <source>Colour-blind safe</source>
        <translation>色盲友好</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>配色</translation>
    </message>
    <message>
        <source>Point size</source>
        <translation>点大小</translation>
    </message>
    <message>
        <source>The size of points, in pixels</source>
        <translation>点的大小，单位为像素</translation>
    </message>
    <message>
        <source>No tool changes a hidden point. The class is the true one while colouring by truth or errors, and otherwise the predicted one.</source>
        <translation>任何工具都不会更改隐藏的点。按真值或错误着色时依据真实类别，否则依据预测类别。</translation>
    </message>
    <message>
        <source>Heights</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>What the colours of the Gaussians show: whether each is kept, its slope, or its height above the road around it</source>
        <translation>高斯的颜色所表示的内容：是否保留、坡度，或相对于周围路面的高度</translation>
    </message>
    <message>
        <source>Kept or pruned</source>
        <translation>保留或剪除</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>坡度</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>偏移</translation>
    </message>
    <message>
        <source>Ellipses</source>
        <translation>椭圆</translation>
    </message>
    <message>
        <source>Exaggerates heights above and below the fitted road, in the view and its pictures. Measurements and exported clouds keep the true heights.</source>
        <translation>在视图及其图片中放大相对于拟合路面的高度。测量值和导出的点云仍使用真实高度。</translation>
    </message>
</context>
<context>
    <name>Document</name>
    <message>
        <source>The keys that were still waiting were not carried out.</source>
        <translation>仍在等待的按键未被执行。</translation>
    </message>
</context>
<context>
    <name>DriveMenu</name>
    <message>
        <source>&amp;Merge Frames</source>
        <translation>合并帧(&amp;M)</translation>
    </message>
    <message>
        <source>Shows this frame with its neighbours, and labels them all at once</source>
        <translation>将此帧与相邻帧一起显示，并同时标注</translation>
    </message>
    <message>
        <source>&amp;Carry to All Frames That See This Place</source>
        <translation>传递到所有看到此处的帧(&amp;C)</translation>
    </message>
    <message>
        <source>Offers this frame&apos;s corrections to the other frames of the drive</source>
        <translation>将此帧的修正提供给行程中的其他帧</translation>
    </message>
    <message>
        <source>&amp;Find Objects Along the Drive</source>
        <translation>查找行程沿途的物体(&amp;F)</translation>
    </message>
    <message>
        <source>Lists each stone and pothole once, and the labels that differ between frames</source>
        <translation>将每个石块和坑洞各列出一次，并列出各帧之间不同的标签</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>查找</translation>
    </message>
    <message>
        <source>&amp;Next Entry</source>
        <translation>下一条目(&amp;N)</translation>
    </message>
    <message>
        <source>Flies to the next entry of the Drive list</source>
        <translation>飞到行程列表的下一个条目</translation>
    </message>
    <message>
        <source>Next (J)</source>
        <translation>下一个 (J)</translation>
    </message>
    <message>
        <source>&amp;Label in Every Frame</source>
        <translation>在每一帧中标注(&amp;L)</translation>
    </message>
    <message>
        <source>Labels the object in every frame that saw it, or gives the few frames the label of the rest</source>
        <translation>在看到该物体的每一帧中标注它，或让少数帧采用其余帧的标签</translation>
    </message>
    <message>
        <source>Label (L)</source>
        <translation>标注 (L)</translation>
    </message>
    <message>
        <source>&amp;Export Objects…</source>
        <translation>导出物体(&amp;E)…</translation>
    </message>
    <message>
        <source>Writes the drive&apos;s objects as CSV or JSON</source>
        <translation>将行程中的物体写为 CSV 或 JSON</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>Export Objects</source>
        <translation>导出物体</translation>
    </message>
</context>
<context>
    <name>DriveOptions</name>
    <message>
        <source>Choose Scans…</source>
        <translation>选择扫描…</translation>
    </message>
    <message>
        <source>Picks a recording&apos;s topic, and keeps every Nth scan or one for each stretch driven</source>
        <translation>选择录制文件的话题，并每 N 帧或每行驶一段距离保留一帧扫描</translation>
    </message>
    <message>
        <source>Poses</source>
        <translation>位姿</translation>
    </message>
    <message>
        <source>The Dataset&apos;s Own</source>
        <translation>数据集自带</translation>
    </message>
    <message>
        <source>Takes them from the recording, or from its poses.txt</source>
        <translation>从录制文件或数据集的 poses.txt 中读取</translation>
    </message>
    <message>
        <source>From a File…</source>
        <translation>来自文件…</translation>
    </message>
    <message>
        <source>Reads the scanner&apos;s poses from KITTI or TUM rows</source>
        <translation>从 KITTI 或 TUM 格式的行中读取激光雷达的位姿</translation>
    </message>
    <message>
        <source>KITTI or TUM poses (*.txt *.tum *.kitti *.csv);;All files (*)</source>
        <translation>KITTI 或 TUM 位姿 (*.txt *.tum *.kitti *.csv);;所有文件 (*)</translation>
    </message>
</context>
<context>
    <name>DrivePanel</name>
    <message>
        <source>Kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Size (m)</source>
        <translation>尺寸（m）</translation>
    </message>
    <message>
        <source>Height (m)</source>
        <translation>高度（m）</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>点数</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>帧</translation>
    </message>
    <message>
        <source>Saw flat road</source>
        <translation>看到平整路面</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>置信度</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>帧</translation>
    </message>
    <message>
        <source>A few frames say</source>
        <translation>少数帧标为</translation>
    </message>
    <message>
        <source>Most say</source>
        <translation>多数帧标为</translation>
    </message>
    <message>
        <source>Few</source>
        <translation>少数</translation>
    </message>
    <message>
        <source>Most</source>
        <translation>多数</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>得分</translation>
    </message>
    <message>
        <source>How many frames the merged view shows</source>
        <translation>合并视图显示的帧数</translation>
    </message>
    <message>
        <source>Merge frames:</source>
        <translation>合并帧：</translation>
    </message>
    <message>
        <source>Show what moved</source>
        <translation>显示移动物体</translation>
    </message>
    <message>
        <source>In the merged view, the trails of passing cars and people</source>
        <translation>合并视图中过往车辆和行人留下的拖影</translation>
    </message>
    <message>
        <source>Click an entry to go there. Positions are measured from the first frame.</source>
        <translation>单击条目即可前往。位置以第一帧为基准。</translation>
    </message>
    <message>
        <source>Objects</source>
        <translation>物体</translation>
    </message>
    <message>
        <source>Inconsistent labels</source>
        <translation>不一致的标签</translation>
    </message>
    <message>
        <source>Find lists each stone and pothole of this drive once, and the places that a few frames label differently from the rest.</source>
        <translation>“查找”会把此行程中的每个石块和坑洞各列出一次，并列出少数帧的标签与其余帧不同的位置。</translation>
    </message>
    <message>
        <source>The frames of this drive agree with each other.</source>
        <translation>此行程各帧的标签一致。</translation>
    </message>
    <message>
        <source>Stone</source>
        <translation>石块</translation>
    </message>
    <message>
        <source>Pothole</source>
        <translation>坑洼</translation>
    </message>
    <message>
        <source>Confidence %1 or more</source>
        <translation>置信度不低于 %1</translation>
    </message>
    <message>
        <source>No stone or pothole on this drive reaches this confidence. A lower one lists more.</source>
        <translation>此行程中没有达到该置信度的石块或坑洞。降低置信度可列出更多。</translation>
    </message>
</context>
<context>
    <name>EditMenu</name>
    <message>
        <source>&amp;Undo</source>
        <translation>撤销(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>重做(&amp;R)</translation>
    </message>
    <message>
        <source>Undoes the last edit to this frame</source>
        <translation>撤销对此帧的上一次编辑</translation>
    </message>
    <message>
        <source>Redoes the edit that was undone</source>
        <translation>重做被撤销的编辑</translation>
    </message>
    <message>
        <source>Take &amp;LOGOS&apos;s Labels</source>
        <translation>采用 LOGOS 的标签(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Carry to Next Frame</source>
        <translation>传递到下一帧(&amp;C)</translation>
    </message>
    <message>
        <source>Previews this frame&apos;s corrections in the next one, placed by their poses</source>
        <translation>按位姿在下一帧中预览此帧的修正</translation>
    </message>
    <message>
        <source>Remove All &amp;Hints</source>
        <translation>删除所有提示(&amp;H)</translation>
    </message>
    <message>
        <source>Removes this frame&apos;s road and not-road hints</source>
        <translation>删除此帧的路面和非路面提示</translation>
    </message>
    <message>
        <source>Remove all hints</source>
        <translation>删除所有提示</translation>
    </message>
    <message>
        <source>&amp;Finish</source>
        <translation>完成(&amp;F)</translation>
    </message>
    <message>
        <source>Ca&amp;ncel</source>
        <translation>取消(&amp;N)</translation>
    </message>
    <message>
        <source>Closes a polygon, applies a preview, or else clicks at the cross in the middle of the view</source>
        <translation>闭合多边形或应用预览；否则在视图中央的十字处单击</translation>
    </message>
    <message>
        <source>Makes the prediction the truth of this frame, but for what you have labelled</source>
        <translation>将预测设为此帧的真值，您已标注的点除外</translation>
    </message>
    <message>
        <source>Gives up the gesture, preview, job or tool, and returns to the 3D view</source>
        <translation>放弃当前的手势、预览、任务或工具，并返回三维视图</translation>
    </message>
</context>
<context>
    <name>Exports</name>
    <message>
        <source>Wrote %1</source>
        <translation>已写入 %1</translation>
    </message>
    <message>
        <source>Export Obstacles</source>
        <translation>导出障碍</translation>
    </message>
    <message>
        <source>Name the preset; those in this folder are listed in the Studio</source>
        <translation>为预设命名；此文件夹中的预设会列在 Studio 中</translation>
    </message>
</context>
<context>
    <name>FigureMenus</name>
    <message>
        <source>Export Pic&amp;ture…</source>
        <translation>导出图片(&amp;T)…</translation>
    </message>
    <message>
        <source>Saves the 3D view with its legend as PNG, JPEG or PDF, for this frame or a range</source>
        <translation>将本帧或一段帧的 3D 视图连同图例保存为 PNG、JPEG 或 PDF</translation>
    </message>
    <message>
        <source>Co&amp;py Picture</source>
        <translation>复制图片(&amp;P)</translation>
    </message>
    <message>
        <source>Puts the 3D view with its legend on the clipboard</source>
        <translation>将三维视图连同图例复制到剪贴板</translation>
    </message>
    <message>
        <source>The picture is on the clipboard.</source>
        <translation>图片已复制到剪贴板。</translation>
    </message>
    <message>
        <source>Export P&amp;lot</source>
        <translation>导出图表(&amp;L)</translation>
    </message>
    <message>
        <source>Saves the plot as SVG or PDF, or its numbers as CSV</source>
        <translation>将图表保存为 SVG 或 PDF，或将其数据保存为 CSV</translation>
    </message>
    <message>
        <source>Export Profile…</source>
        <translation>导出剖面…</translation>
    </message>
    <message>
        <source>There is no profile yet. Press P and drag a strip across the road.</source>
        <translation>尚无剖面。请按 P 并在路面上拖出一个条带。</translation>
    </message>
    <message>
        <source>Export Histogram…</source>
        <translation>导出直方图…</translation>
    </message>
    <message>
        <source>There is no histogram: this prediction has no signed distances.</source>
        <translation>没有直方图：此预测不含有符号距离。</translation>
    </message>
    <message>
        <source>Export F1 Curve…</source>
        <translation>导出 F1 曲线…</translation>
    </message>
    <message>
        <source>There is no F1 curve: it needs signed distances and labelled obstacles.</source>
        <translation>没有 F1 曲线：需要有符号距离和已标注的障碍物。</translation>
    </message>
    <message>
        <source>Export Sweep…</source>
        <translation>导出参数扫描…</translation>
    </message>
    <message>
        <source>There is no sweep yet. Start one on the Tuning tab.</source>
        <translation>尚无参数扫描。请在“调参”选项卡中启动。</translation>
    </message>
    <message>
        <source>The export would replace files, such as this one.</source>
        <translation>导出将替换一些文件，例如这个。</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>替换</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Taking the pictures…</source>
        <translation>正在生成图片…</translation>
    </message>
    <message>
        <source>Pictures written to %1: %2 of %3</source>
        <translation>已写入 %1 的图片：%2 / %3</translation>
    </message>
    <message>
        <source>The numbers, as CSV</source>
        <translation>数据（CSV）</translation>
    </message>
</context>
<context>
    <name>FileKinds</name>
    <message>
        <source>The name of a picture must end in .png, .jpg or .pdf.</source>
        <translation>图片的文件名必须以 .png、.jpg 或 .pdf 结尾。</translation>
    </message>
    <message>
        <source>The name of a plot must end in .svg, .pdf or .csv.</source>
        <translation>图表的文件名必须以 .svg、.pdf 或 .csv 结尾。</translation>
    </message>
</context>
<context>
    <name>FileMenu</name>
    <message>
        <source>Open &amp;Folder…</source>
        <translation>打开文件夹(&amp;F)…</translation>
    </message>
    <message>
        <source>Open Folder</source>
        <translation>打开文件夹</translation>
    </message>
    <message>
        <source>Open the Sa&amp;mple</source>
        <translation>打开示例(&amp;M)</translation>
    </message>
    <message>
        <source>Opens a simulated street and mine road to practise on</source>
        <translation>打开供练习用的仿真街道和矿区道路</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>Clear the List</source>
        <translation>清空列表</translation>
    </message>
    <message>
        <source>&amp;Up Axis</source>
        <translation>向上轴(&amp;U)</translation>
    </message>
    <message>
        <source>U&amp;nits</source>
        <translation>单位(&amp;N)</translation>
    </message>
    <message>
        <source>Metres</source>
        <translation>米</translation>
    </message>
    <message>
        <source>Centimetres</source>
        <translation>厘米</translation>
    </message>
    <message>
        <source>Millimetres</source>
        <translation>毫米</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>英尺</translation>
    </message>
    <message>
        <source>Layout of .bin Files</source>
        <translation>.bin 文件的布局</translation>
    </message>
    <message>
        <source>By Content</source>
        <translation>按内容判断</translation>
    </message>
    <message>
        <source>Four Floats (KITTI)</source>
        <translation>四个浮点数（KITTI）</translation>
    </message>
    <message>
        <source>Five Floats (nuScenes)</source>
        <translation>五个浮点数（nuScenes）</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Saves this frame&apos;s labels</source>
        <translation>保存此帧的标签</translation>
    </message>
    <message>
        <source>Save &amp;All</source>
        <translation>全部保存(&amp;A)</translation>
    </message>
    <message>
        <source>Saves the labels of every modified frame</source>
        <translation>保存所有已修改帧的标签</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>另存为…</translation>
    </message>
    <message>
        <source>Copies the dataset with your edits to a folder, and goes on there</source>
        <translation>将数据集连同您的编辑复制到文件夹，并在那里继续</translation>
    </message>
    <message>
        <source>Re&amp;vert to Original</source>
        <translation>还原为原始标签(&amp;V)</translation>
    </message>
    <message>
        <source>Brings back this frame&apos;s labels from before the first save; it can be undone</source>
        <translation>恢复此帧首次保存之前的标签；可以撤销</translation>
    </message>
    <message>
        <source>&amp;Export Labels…</source>
        <translation>导出标签(&amp;E)…</translation>
    </message>
    <message>
        <source>Writes truth, predictions, Gaussians or a report of changes</source>
        <translation>写出真值、预测、高斯或变更报告</translation>
    </message>
    <message>
        <source>Export O&amp;bstacles…</source>
        <translation>导出障碍(&amp;B)…</translation>
    </message>
    <message>
        <source>Writes this frame&apos;s stones and potholes as CSV or JSON</source>
        <translation>将此帧的石块和坑洼写为 CSV 或 JSON</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>关闭(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>Opens a folder of frames, or a dataset such as TOSeg or SemanticKITTI</source>
        <translation>打开帧文件夹，或 TOSeg、SemanticKITTI 等数据集</translation>
    </message>
    <message>
        <source>Label Scheme</source>
        <translation>标签方案</translation>
    </message>
    <message>
        <source>Metres, with Heights in Feet</source>
        <translation>米，高程为英尺</translation>
    </message>
    <message>
        <source>From a File…</source>
        <translation>从文件读取…</translation>
    </message>
    <message>
        <source>Reads ids, names, colours and roles from a TOML file</source>
        <translation>从 TOML 文件读取编号、名称、颜色和角色</translation>
    </message>
    <message>
        <source>&amp;Open Cloud or Recording…</source>
        <translation>打开点云或录制文件(&amp;O)…</translation>
    </message>
    <message>
        <source>Opens one point cloud file, or a ROS recording</source>
        <translation>打开一个点云文件或 ROS 录制文件</translation>
    </message>
    <message>
        <source>Clouds and recordings (%1);;All files (*)</source>
        <translation>点云和录制文件 (%1);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Open Cloud or Recording</source>
        <translation>打开点云或录制文件</translation>
    </message>
</context>
<context>
    <name>FramesMenu</name>
    <message>
        <source>&amp;Previous Frame</source>
        <translation>上一帧(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Next Frame</source>
        <translation>下一帧(&amp;N)</translation>
    </message>
    <message>
        <source>Pla&amp;y or Pause</source>
        <translation>播放或暂停(&amp;Y)</translation>
    </message>
    <message>
        <source>Mark as To Do</source>
        <translation>标记为待办</translation>
    </message>
    <message>
        <source>Mark as Done</source>
        <translation>标记为完成</translation>
    </message>
    <message>
        <source>Mark as Flagged</source>
        <translation>标记为存疑</translation>
    </message>
    <message>
        <source>&amp;Scan the Dataset</source>
        <translation>检查数据集(&amp;S)</translation>
    </message>
    <message>
        <source>Scores every frame and finds the suspect labels</source>
        <translation>为每一帧评分并查找可疑标签</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>检查</translation>
    </message>
    <message>
        <source>Next S&amp;uspect</source>
        <translation>下一个疑点(&amp;U)</translation>
    </message>
    <message>
        <source>Flies to the next label that looks wrong</source>
        <translation>飞到下一个看起来有误的标签</translation>
    </message>
    <message>
        <source>Next (Tab)</source>
        <translation>下一个 (Tab)</translation>
    </message>
    <message>
        <source>P&amp;revious Suspect</source>
        <translation>上一个疑点(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Accept LOGOS&apos;s Label</source>
        <translation>接受 LOGOS 的标签(&amp;A)</translation>
    </message>
    <message>
        <source>Gives the suspect&apos;s points LOGOS&apos;s label</source>
        <translation>为疑点中的点赋予 LOGOS 的标签</translation>
    </message>
    <message>
        <source>Accept (A)</source>
        <translation>接受 (A)</translation>
    </message>
    <message>
        <source>&amp;Keep the Truth</source>
        <translation>保留真值(&amp;K)</translation>
    </message>
    <message>
        <source>Keeps the suspect&apos;s labels, and does not raise it again</source>
        <translation>保留疑点的标签，且不再提示</translation>
    </message>
    <message>
        <source>Keep (K)</source>
        <translation>保留 (K)</translation>
    </message>
    <message>
        <source>S&amp;ort By</source>
        <translation>排序依据(&amp;O)</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Suspects</source>
        <translation>疑点</translation>
    </message>
    <message>
        <source>Choose it again to reverse the order</source>
        <translation>再次选择可反转顺序</translation>
    </message>
</context>
<context>
    <name>FramesPanel</name>
    <message>
        <source>Frames</source>
        <translation>帧</translation>
    </message>
    <message>
        <source>No frame passes the filter.</source>
        <translation>没有符合筛选条件的帧。</translation>
    </message>
    <message>
        <source>Which frames are listed and stepped through</source>
        <translation>列出并逐帧浏览哪些帧</translation>
    </message>
    <message>
        <source>All frames</source>
        <translation>所有帧</translation>
    </message>
    <message>
        <source>To do</source>
        <translation>待办</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完成</translation>
    </message>
    <message>
        <source>Flagged</source>
        <translation>存疑</translation>
    </message>
    <message>
        <source>Unsaved</source>
        <translation>未保存</translation>
    </message>
    <message>
        <source>F1 below</source>
        <translation>F1 低于</translation>
    </message>
    <message>
        <source>Suspects, at least</source>
        <translation>疑点至少</translation>
    </message>
    <message>
        <source>The filter&apos;s limit</source>
        <translation>筛选的界限</translation>
    </message>
</context>
<context>
    <name>GaussianCard</name>
    <message>
        <source>Centre: %1  %2  %3 m</source>
        <translation>中心：%1  %2  %3 m</translation>
    </message>
    <message>
        <source>Points: %1, window %2</source>
        <translation>点数：%1，窗口 %2</translation>
    </message>
    <message>
        <source>Spread: %1 × %2</source>
        <translation>展布：%1 × %2</translation>
    </message>
    <message>
        <source>Thickness: %1</source>
        <translation>厚度：%1</translation>
    </message>
    <message>
        <source>Tilt: %1°</source>
        <translation>倾角：%1°</translation>
    </message>
    <message>
        <source>Above the road around it: %1 m</source>
        <translation>高出周围路面：%1 m</translation>
    </message>
    <message>
        <source>Chance that it is road: %1</source>
        <translation>是路面的概率：%1</translation>
    </message>
</context>
<context>
    <name>GaussianShapes</name>
    <message>
        <source>Kept Gaussian</source>
        <translation>保留的高斯</translation>
    </message>
    <message>
        <source>Slope %1°</source>
        <translation>坡度 %1°</translation>
    </message>
    <message>
        <source>Offset %1 m</source>
        <translation>偏移 %1 m</translation>
    </message>
    <message>
        <source>Pruned Gaussian</source>
        <translation>剪除的高斯</translation>
    </message>
</context>
<context>
    <name>Gestures</name>
    <message>
        <source>LOGOS&apos;s labels</source>
        <translation>LOGOS 的标签</translation>
    </message>
    <message>
        <source>%1, in %2 frames</source>
        <translation>%1，共 %2 帧</translation>
    </message>
    <message>
        <source>Depth held back %1 behind other things.</source>
        <translation>“深度”排除了位于其他物体之后的 %1 个点。</translation>
    </message>
    <message>
        <source>The limits on the Labels panel held back %1.</source>
        <translation>“标签”面板上的限制排除了 %1 个点。</translation>
    </message>
    <message>
        <source>%1 moved; press U to label them in single frames.</source>
        <translation>%1 个点发生了移动；请按 U 在单帧中标注它们。</translation>
    </message>
    <message>
        <source>Replace hand labels: %1</source>
        <translation>替换手动标签：%1</translation>
    </message>
</context>
<context>
    <name>Halves</name>
    <message>
        <source>Another program&apos;s output</source>
        <translation>其他程序的输出</translation>
    </message>
    <message>
        <source>Pinned: %1</source>
        <translation>已固定：%1</translation>
    </message>
</context>
<context>
    <name>HelpMenu</name>
    <message>
        <source>&amp;Shortcuts</source>
        <translation>快捷键(&amp;S)</translation>
    </message>
    <message>
        <source>Lists every key and mouse gesture</source>
        <translation>列出所有按键和鼠标操作</translation>
    </message>
    <message>
        <source>&amp;About LOGOS Studio</source>
        <translation>关于 LOGOS Studio(&amp;A)</translation>
    </message>
    <message>
        <source>LOGOS Studio %1

Finds, shows and labels tiny road obstacles in LiDAR scans. The method is LOGOS, by Nan Ming, Yeqiang Qian, Chunxiang Wang and Ming Yang.

Built with Qt, VTK and PCL. The translations were made by a language model.</source>
        <translation>LOGOS Studio %1

在激光雷达扫描中查找、显示并标注微小路面障碍。所用方法为 LOGOS，作者为 Nan Ming、Yeqiang Qian、Chunxiang Wang 和 Ming Yang。

基于 Qt、VTK 和 PCL 构建。译文由语言模型生成。</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>手册(&amp;M)</translation>
    </message>
    <message>
        <source>Explains each task, with pictures, in English</source>
        <translation>图文说明每项任务（英文）</translation>
    </message>
</context>
<context>
    <name>HintTool</name>
    <message>
        <source>Remove a hint</source>
        <translation>删除提示</translation>
    </message>
    <message>
        <source>Hint: road</source>
        <translation>提示：路面</translation>
    </message>
    <message>
        <source>Hint: not road</source>
        <translation>提示：非路面</translation>
    </message>
    <message>
        <source>A hint goes on a point; there is none under the mouse.</source>
        <translation>提示须放在点上；鼠标下方没有点。</translation>
    </message>
</context>
<context>
    <name>LabelsPanel</name>
    <message>
        <source>Brush radius</source>
        <translation>画笔半径</translation>
    </message>
    <message>
        <source>In pixels; Ctrl+wheel changes it too</source>
        <translation>单位为像素；也可用 Ctrl+滚轮调整</translation>
    </message>
    <message>
        <source>Limits for all tools</source>
        <translation>所有工具的限制</translation>
    </message>
    <message>
        <source>History of this frame</source>
        <translation>此帧的历史记录</translation>
    </message>
    <message>
        <source>Click a step to go back or forward to it</source>
        <translation>单击某一步可后退或前进到该步</translation>
    </message>
    <message>
        <source>As opened</source>
        <translation>打开时的状态</translation>
    </message>
    <message>
        <source>TOSeg labels. Saving replaces them and keeps the original.</source>
        <translation>TOSeg 标签。保存时会替换它们并保留原件。</translation>
    </message>
    <message>
        <source>These labels are never overwritten: edits go to a file beside the data.</source>
        <translation>这些标签不会被覆盖：编辑写入数据旁的另一个文件。</translation>
    </message>
    <message>
        <source>Labels from the Studio&apos;s own file beside the data.</source>
        <translation>标签来自数据旁 Studio 自己的文件。</translation>
    </message>
    <message>
        <source>This frame came without labels. Start from LOGOS&apos;s, then correct them.</source>
        <translation>此帧没有标签。可先采用 LOGOS 的标签，再加以修正。</translation>
    </message>
    <message>
        <source>Changes only points that now have this class</source>
        <translation>仅更改当前属于此类别的点</translation>
    </message>
    <message>
        <source>Any class</source>
        <translation>任意类别</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>锁定</translation>
    </message>
    <message>
        <source>Only</source>
        <translation>仅限</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>深度</translation>
    </message>
    <message>
        <source>Stops a stroke from painting what lies far behind</source>
        <translation>防止笔画涂到远在后方的点</translation>
    </message>
    <message>
        <source>The gap in depth that ends a selection, in metres</source>
        <translation>使选区终止的深度间隔，单位为米</translation>
    </message>
    <message>
        <source>Band of signed distance</source>
        <translation>有符号距离范围</translation>
    </message>
    <message>
        <source>Changes only points within these distances of the road</source>
        <translation>仅更改与路面距离在此范围内的点</translation>
    </message>
    <message>
        <source>The band&apos;s lower edge, in metres</source>
        <translation>范围下限，单位为米</translation>
    </message>
    <message>
        <source>The band&apos;s upper edge, in metres</source>
        <translation>范围上限，单位为米</translation>
    </message>
    <message>
        <source>Lock the class “%1”: no tool changes its points</source>
        <translation>锁定类别“%1”：任何工具都不会更改其点</translation>
    </message>
</context>
<context>
    <name>Lasso</name>
    <message>
        <source>Lasso</source>
        <translation>套索</translation>
    </message>
    <message>
        <source>A corner lies behind the camera. Zoom out to finish the polygon.</source>
        <translation>有一个顶点位于相机后方。请缩小视图以完成多边形。</translation>
    </message>
</context>
<context>
    <name>Manual</name>
    <message>
        <source>Manual</source>
        <translation>手册</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>后退</translation>
    </message>
    <message>
        <source>Goes to the page before</source>
        <translation>返回上一页</translation>
    </message>
</context>
<context>
    <name>Marks</name>
    <message>
        <source>Simulated data</source>
        <translation>仿真数据</translation>
    </message>
    <message>
        <source>Grid %1 m</source>
        <translation>网格 %1 m</translation>
    </message>
    <message>
        <source>ROI</source>
        <translation>ROI</translation>
    </message>
    <message>
        <source>Scoring box</source>
        <translation>评分框</translation>
    </message>
    <message>
        <source>Heights ×%1</source>
        <translation>高度 ×%1</translation>
    </message>
</context>
<context>
    <name>ModelMenu</name>
    <message>
        <source>&amp;Reset Parameters</source>
        <translation>重置参数(&amp;R)</translation>
    </message>
    <message>
        <source>Goes back to the stock preset&apos;s values</source>
        <translation>恢复为内置预设的值</translation>
    </message>
    <message>
        <source>&amp;Save Preset…</source>
        <translation>保存预设(&amp;S)…</translation>
    </message>
    <message>
        <source>Saves the parameters under a name, as TOML that --config reads too</source>
        <translation>将参数命名保存为 TOML，--config 也可读取</translation>
    </message>
    <message>
        <source>&amp;Load Preset…</source>
        <translation>载入预设(&amp;L)…</translation>
    </message>
    <message>
        <source>Reads the parameters from a TOML file</source>
        <translation>从 TOML 文件读取参数</translation>
    </message>
    <message>
        <source>Load Preset</source>
        <translation>载入预设</translation>
    </message>
    <message>
        <source>Crop to an ROI</source>
        <translation>裁剪到 ROI</translation>
    </message>
    <message>
        <source>Segments only inside a box, whose handles can be dragged in the view</source>
        <translation>仅在框内分割；可在视图中拖动其控制点</translation>
    </message>
    <message>
        <source>Score in a Box</source>
        <translation>在框内评分</translation>
    </message>
    <message>
        <source>Scores only inside a box, whose handles can be dragged in the view</source>
        <translation>仅在框内评分；可在视图中拖动其控制点</translation>
    </message>
    <message>
        <source>Score in a box</source>
        <translation>在框内评分</translation>
    </message>
    <message>
        <source>&amp;Pin This Result</source>
        <translation>固定此结果(&amp;P)</translation>
    </message>
    <message>
        <source>Keeps this result, to show what other parameters or methods change</source>
        <translation>保留此结果，以显示其他参数或方法带来的变化</translation>
    </message>
    <message>
        <source>S&amp;weep</source>
        <translation>参数扫描(&amp;W)</translation>
    </message>
    <message>
        <source>Scores values of ε_c, ε_d and W around those on the sliders</source>
        <translation>对滑块当前值附近的 ε_c、ε_d 和 W 评分</translation>
    </message>
    <message>
        <source>&amp;Auto-tune</source>
        <translation>自动调参(&amp;A)</translation>
    </message>
    <message>
        <source>Finds the best values, and checks them on frames that it did not tune on</source>
        <translation>寻找最佳值，并在未参与调参的帧上检验</translation>
    </message>
    <message>
        <source>Shows and scores another program&apos;s output: TOSeg result PCDs or label files</source>
        <translation>显示并评估其他程序的输出：TOSeg 结果 PCD 或标签文件</translation>
    </message>
    <message>
        <source>Load Predictions from a &amp;Folder…</source>
        <translation>从文件夹载入预测(&amp;F)…</translation>
    </message>
    <message>
        <source>Load Predictions</source>
        <translation>载入预测</translation>
    </message>
    <message>
        <source>Load a Prediction from a F&amp;ile…</source>
        <translation>从文件载入预测(&amp;I)…</translation>
    </message>
    <message>
        <source>&amp;Back to LOGOS</source>
        <translation>回到 LOGOS(&amp;B)</translation>
    </message>
</context>
<context>
    <name>ObstaclesPanel</name>
    <message>
        <source>Kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Size (m)</source>
        <translation>尺寸（m）</translation>
    </message>
    <message>
        <source>Height (m)</source>
        <translation>高度（m）</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>点数</translation>
    </message>
    <message>
        <source>Click an obstacle to go there. A pothole&apos;s height is negative: its depth.</source>
        <translation>单击障碍可前往该处。坑洼的高度为负，即其深度。</translation>
    </message>
    <message>
        <source>Stone</source>
        <translation>石块</translation>
    </message>
    <message>
        <source>Pothole</source>
        <translation>坑洼</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>置信度</translation>
    </message>
    <message>
        <source>Confidence %1 or more: %2 of %3</source>
        <translation>置信度不低于 %1：%2 个，共 %3 个</translation>
    </message>
    <message>
        <source>No stone or pothole in this frame reaches this confidence. A lower one lists more, and a lower ε_d finds smaller ones.</source>
        <translation>此帧中没有达到该置信度的石块或坑洞。降低置信度可列出更多，降低 ε_d 可找到更小的。</translation>
    </message>
</context>
<context>
    <name>ParametersPanel</name>
    <message>
        <source>Stock values, and the presets that you saved</source>
        <translation>内置值，以及您保存的预设</translation>
    </message>
    <message>
        <source>Keep S at half of W</source>
        <translation>使 S 保持为 W 的一半</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>预设</translation>
    </message>
    <message>
        <source>How the road is modelled</source>
        <translation>路面的建模方式</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>自定义</translation>
    </message>
    <message>
        <source>Off-road, going by the name “%1”</source>
        <translation>根据名称“%1”判断为越野</translation>
    </message>
</context>
<context>
    <name>Picture</name>
    <message>
        <source>the graphics driver cannot draw a picture this large</source>
        <translation>图形驱动无法绘制这么大的图片</translation>
    </message>
    <message>
        <source>Qt cannot write a picture of this format.</source>
        <translation>Qt 无法写入此格式的图片。</translation>
    </message>
</context>
<context>
    <name>ProfilePanel</name>
    <message>
        <source>Lasso</source>
        <translation>套索</translation>
    </message>
    <message>
        <source>Labels the points that you draw around</source>
        <translation>标注您圈出的点</translation>
    </message>
    <message>
        <source>Above a line</source>
        <translation>线以上</translation>
    </message>
    <message>
        <source>Labels all above the line that you draw</source>
        <translation>标注所画直线以上的所有点</translation>
    </message>
    <message>
        <source>Below a line</source>
        <translation>线以下</translation>
    </message>
    <message>
        <source>Labels all below the line that you draw</source>
        <translation>标注所画直线以下的所有点</translation>
    </message>
    <message>
        <source>Ruler</source>
        <translation>标尺</translation>
    </message>
    <message>
        <source>Measures length and height difference</source>
        <translation>测量长度和高差</translation>
    </message>
    <message>
        <source>The strip&apos;s width, in metres</source>
        <translation>条带宽度，单位为米</translation>
    </message>
    <message>
        <source>Suspect %1 of %2. Truth: %3. LOGOS: %4.</source>
        <translation>疑点 %1 / %2。真值：%3。LOGOS：%4。</translation>
    </message>
    <message>
        <source>Tab goes to the next suspect.</source>
        <translation>按 Tab 转到下一个疑点。</translation>
    </message>
</context>
<context>
    <name>Recipe</name>
    <message>
        <source>the loaded predictions leave out this frame</source>
        <translation>载入的预测不含此帧</translation>
    </message>
</context>
<context>
    <name>Ruler</name>
    <message>
        <source>Length %1 m, height difference %2 m</source>
        <translation>长度 %1 m，高差 %2 m</translation>
    </message>
</context>
<context>
    <name>Sample</name>
    <message>
        <source>the sample cannot be written here</source>
        <translation>无法在此写入示例</translation>
    </message>
</context>
<context>
    <name>Saving</name>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>正在保存…</translation>
    </message>
    <message>
        <source>Everything is saved.</source>
        <translation>已全部保存。</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>另存为…</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>覆盖</translation>
    </message>
    <message>
        <source>Try Again</source>
        <translation>重试</translation>
    </message>
    <message>
        <source>The labels were not saved. Your edits are still here.</source>
        <translation>标签未能保存。您的编辑仍然都在。</translation>
    </message>
    <message>
        <source>Choose an empty folder for a copy of the dataset with your edits</source>
        <translation>选择一个空文件夹，用于存放含您编辑的数据集副本</translation>
    </message>
    <message>
        <source>Copying the dataset…</source>
        <translation>正在复制数据集…</translation>
    </message>
    <message>
        <source>The copy was not made. Your edits are still here.</source>
        <translation>未能创建副本。您的编辑仍然都在。</translation>
    </message>
    <message>
        <source>Choose Another Folder…</source>
        <translation>另选文件夹…</translation>
    </message>
    <message>
        <source>Saved. You are now working in %1</source>
        <translation>已保存。您现在的工作位置是 %1</translation>
    </message>
    <message>
        <source>Save your edits to these frames first?</source>
        <translation>是否先保存对这些帧的编辑？</translation>
    </message>
    <message>
        <source>Save All</source>
        <translation>全部保存</translation>
    </message>
    <message>
        <source>Discard Edits</source>
        <translation>放弃编辑</translation>
    </message>
    <message>
        <source>The labels of %1 have changed on disk since; the edits would go on top of them.</source>
        <translation>此后磁盘上 %1 的标签已被更改；这些编辑将叠加在其上。</translation>
    </message>
    <message>
        <source>The Studio ended with unsaved edits to these frames, the last on %1. Bring them back?</source>
        <translation>Studio 结束时这些帧有未保存的编辑，最后一次在 %1。是否恢复？</translation>
    </message>
    <message>
        <source>Restore Edits</source>
        <translation>恢复编辑</translation>
    </message>
    <message>
        <source>Ask Next Time</source>
        <translation>下次再问</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>以及另外 %1 帧</translation>
    </message>
    <message>
        <source>Unsaved edits from an earlier run are waiting in %1</source>
        <translation>%1 中有先前运行时未保存的编辑</translation>
    </message>
    <message>
        <source>What is shown is saved. Other unsaved frames: %1</source>
        <translation>所显示的内容已保存。其他未保存的帧：%1</translation>
    </message>
    <message>
        <source>Overwrite All</source>
        <translation>全部覆盖</translation>
    </message>
</context>
<context>
    <name>ScaleBar</name>
    <message>
        <source>%1 m at the centre</source>
        <translation>中心处 %1 m</translation>
    </message>
</context>
<context>
    <name>ScanChooser</name>
    <message>
        <source>Choose Scans</source>
        <translation>选择扫描</translation>
    </message>
    <message>
        <source>%1 has scans on several topics. Which one do you want?</source>
        <translation>%1 的多个话题含有扫描。要使用哪一个？</translation>
    </message>
    <message>
        <source>Which scans of %1 do you want?</source>
        <translation>要使用 %1 中的哪些扫描？</translation>
    </message>
    <message>
        <source>Going by metres reads the poses of the whole drive first. Saved labels stay with their scans, whichever you keep.</source>
        <translation>按距离选择时会先读取整个行程的位姿。无论保留哪些扫描，已保存的标签都仍属于各自的扫描。</translation>
    </message>
    <message>
        <source>Topic</source>
        <translation>话题</translation>
    </message>
    <message>
        <source>%1    %2, scans: %3</source>
        <translation>%1    %2，扫描数：%3</translation>
    </message>
    <message>
        <source>1 keeps every scan, and 10 keeps one in ten</source>
        <translation>1 表示保留每帧扫描，10 表示每十帧保留一帧</translation>
    </message>
    <message>
        <source>Leaves out the scans in between, and those taken at a standstill; 0 keeps all</source>
        <translation>略去其间的扫描和静止时采集的扫描；0 表示全部保留</translation>
    </message>
    <message>
        <source>Keep one scan in</source>
        <translation>每多少帧保留一帧</translation>
    </message>
    <message>
        <source>Least distance between scans</source>
        <translation>扫描之间的最小距离</translation>
    </message>
</context>
<context>
    <name>ScoresPanel</name>
    <message>
        <source>This frame by the rule of TOSeg&apos;s authors, where an obstacle counts only with the right sign; then for positive and for negative obstacles alone</source>
        <translation>按 TOSeg 作者的规则为此帧评分，障碍须正负正确才算命中；其后分别只针对正障碍和负障碍</translation>
    </message>
    <message>
        <source>Points by their true class (rows) and their prediction (columns)</source>
        <translation>按真实类别（行）和预测（列）统计的点数</translation>
    </message>
    <message>
        <source>Precision</source>
        <translation>精确率</translation>
    </message>
    <message>
        <source>Recall</source>
        <translation>召回率</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation>准确率</translation>
    </message>
    <message>
        <source>No labelled point lies in the scoring box.</source>
        <translation>评分框内没有已标注的点。</translation>
    </message>
    <message>
        <source>This frame has no truth to score against. Label it, starting from LOGOS&apos;s labels on the Labels panel.</source>
        <translation>此帧没有可用于评分的真值。可在“标签”面板先采用 LOGOS 的标签，再行标注。</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>Pos.</source>
        <translation>正</translation>
    </message>
    <message>
        <source>Neg.</source>
        <translation>负</translation>
    </message>
    <message>
        <source>F1, any sign</source>
        <translation>F1 不分正负</translation>
    </message>
    <message>
        <source>Road</source>
        <translation>路面</translation>
    </message>
    <message>
        <source>No sign</source>
        <translation>不分正负</translation>
    </message>
    <message>
        <source>Truth ↓</source>
        <translation>真值 ↓</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>loaded predictions</source>
        <translation>载入的预测</translation>
    </message>
    <message>
        <source>Pinned: %1. Points changed: %2</source>
        <translation>已固定：%1。变化的点数：%2</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>已固定</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>变化</translation>
    </message>
</context>
<context>
    <name>ShortcutSheet</name>
    <message>
        <source>Shortcuts</source>
        <translation>快捷键</translation>
    </message>
    <message>
        <source>In the 3D view</source>
        <translation>在三维视图中</translation>
    </message>
    <message>
        <source>Drag</source>
        <translation>拖动</translation>
    </message>
    <message>
        <source>Orbit, or use the tool</source>
        <translation>旋转，或使用工具</translation>
    </message>
    <message>
        <source>Shift+drag</source>
        <translation>Shift+拖动</translation>
    </message>
    <message>
        <source>Orbit with any tool</source>
        <translation>使用任何工具时旋转</translation>
    </message>
    <message>
        <source>Right drag</source>
        <translation>右键拖动</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>平移</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>滚轮</translation>
    </message>
    <message>
        <source>Zoom toward the mouse</source>
        <translation>朝鼠标位置缩放</translation>
    </message>
    <message>
        <source>Ctrl+wheel</source>
        <translation>Ctrl+滚轮</translation>
    </message>
    <message>
        <source>Brush size</source>
        <translation>画笔大小</translation>
    </message>
    <message>
        <source>Double or middle click</source>
        <translation>双击或中键单击</translation>
    </message>
    <message>
        <source>Set the pivot</source>
        <translation>设置旋转中心</translation>
    </message>
    <message>
        <source>Hold E</source>
        <translation>按住 E</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>擦除</translation>
    </message>
    <message>
        <source>Shift+arrows</source>
        <translation>Shift+方向键</translation>
    </message>
    <message>
        <source>Orbit</source>
        <translation>旋转</translation>
    </message>
    <message>
        <source>Ctrl+arrows</source>
        <translation>Ctrl+方向键</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>缩放</translation>
    </message>
    <message>
        <source>Click at the cross</source>
        <translation>在十字处单击</translation>
    </message>
</context>
<context>
    <name>SuspectsPanel</name>
    <message>
        <source>Frame</source>
        <translation>帧</translation>
    </message>
    <message>
        <source>Truth</source>
        <translation>真值</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>点数</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>得分</translation>
    </message>
    <message>
        <source>Clusters where the truth and LOGOS clearly disagree, the clearest first. Click one to go there.</source>
        <translation>真值与 LOGOS 明显不一致的点簇，最明显的在前。单击可前往该处。</translation>
    </message>
    <message>
        <source>Suspects in the frames seen so far: %1</source>
        <translation>已查看帧中的疑点：%1</translation>
    </message>
    <message>
        <source>Suspects in the dataset: %1</source>
        <translation>数据集中的疑点：%1</translation>
    </message>
    <message>
        <source>Suspects: %1. The parameters have changed since the scan.</source>
        <translation>疑点：%1。检查之后参数已更改。</translation>
    </message>
    <message>
        <source>The truth and LOGOS do not clearly disagree anywhere.</source>
        <translation>真值与 LOGOS 没有明显不一致之处。</translation>
    </message>
    <message>
        <source>Scan the dataset to find labels that look wrong.</source>
        <translation>检查数据集，以查找看起来有误的标签。</translation>
    </message>
</context>
<context>
    <name>Timeline</name>
    <message>
        <source>Timeline</source>
        <translation>时间轴</translation>
    </message>
    <message>
        <source>Drag to move through the recording. Marks show frames that are done, flagged or unsaved</source>
        <translation>拖动以浏览录制文件。标记表示已完成、已标记或未保存的帧</translation>
    </message>
</context>
<context>
    <name>ToolsMenu</name>
    <message>
        <source>Navigate</source>
        <translation>浏览</translation>
    </message>
    <message>
        <source>Drag to orbit; click a Gaussian for its figures</source>
        <translation>拖动以旋转；单击高斯可查看其数值</translation>
    </message>
    <message>
        <source>Brush</source>
        <translation>画笔</translation>
    </message>
    <message>
        <source>Drag over points to label them; Shift+drag orbits</source>
        <translation>拖过点以标注；Shift+拖动可旋转</translation>
    </message>
    <message>
        <source>Lasso or Polygon</source>
        <translation>套索或多边形</translation>
    </message>
    <message>
        <source>Draw around points to label them, or click corners and press Enter</source>
        <translation>圈出点以标注，或逐个单击顶点后按回车</translation>
    </message>
    <message>
        <source>Box</source>
        <translation>框选</translation>
    </message>
    <message>
        <source>Drag a box around points to label them</source>
        <translation>拖出方框以标注其中的点</translation>
    </message>
    <message>
        <source>Wand</source>
        <translation>魔棒</translation>
    </message>
    <message>
        <source>Click a stone or pothole to label all of it</source>
        <translation>单击石块或坑洼以整体标注</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>剖面</translation>
    </message>
    <message>
        <source>Drag across a kerb or pothole to see it from the side</source>
        <translation>拖过路缘或坑洼以从侧面查看</translation>
    </message>
    <message>
        <source>Ruler</source>
        <translation>标尺</translation>
    </message>
    <message>
        <source>Drag between two points for their distance and height difference</source>
        <translation>在两点间拖动以测量距离和高差</translation>
    </message>
    <message>
        <source>Hint: This Is Road</source>
        <translation>提示：这是路面</translation>
    </message>
    <message>
        <source>Click road that the model missed; click a hint to remove it</source>
        <translation>单击模型遗漏的路面；单击提示可将其删除</translation>
    </message>
    <message>
        <source>Hint: This Is Not Road</source>
        <translation>提示：这不是路面</translation>
    </message>
    <message>
        <source>Click what the model took for road; click a hint to remove it</source>
        <translation>单击被模型误作路面之处；单击提示可将其删除</translation>
    </message>
    <message>
        <source>LOGOS&apos;s labels</source>
        <translation>LOGOS 的标签</translation>
    </message>
    <message>
        <source>Erase (or hold E)</source>
        <translation>擦除（或按住 E）</translation>
    </message>
    <message>
        <source>Smaller Brush</source>
        <translation>缩小画笔</translation>
    </message>
    <message>
        <source>Larger Brush</source>
        <translation>放大画笔</translation>
    </message>
    <message>
        <source>The Dataset&apos;s &amp;Classes</source>
        <translation>数据集的类别(&amp;C)</translation>
    </message>
</context>
<context>
    <name>TuningPanel</name>
    <message>
        <source>The frames to score on. Of a dataset with both streets and mines, only those like the one shown take part.</source>
        <translation>用于评分的帧。若数据集同时含街道和矿区，则只用与当前帧同类的帧。</translation>
    </message>
    <message>
        <source>Listed frames</source>
        <translation>列出的帧</translation>
    </message>
    <message>
        <source>Selected frames</source>
        <translation>选中的帧</translation>
    </message>
    <message>
        <source>This frame</source>
        <translation>此帧</translation>
    </message>
    <message>
        <source>Use these values</source>
        <translation>使用这些值</translation>
    </message>
    <message>
        <source>Puts the tuned values on the sliders</source>
        <translation>将调好的值应用到滑块</translation>
    </message>
    <message>
        <source>Those frames have no labelled obstacle to score against.</source>
        <translation>这些帧没有可用于评分的已标注障碍。</translation>
    </message>
    <message>
        <source>Sweep to see F1 for values of ε_c, ε_d and W, or let auto-tune find the best.</source>
        <translation>用参数扫描查看不同 ε_c、ε_d 和 W 下的 F1，或让自动调参寻找最佳值。</translation>
    </message>
    <message>
        <source>Best values: ε_c = %1, ε_d = %2, W = %3</source>
        <translation>最佳值：ε_c = %1，ε_d = %2，W = %3</translation>
    </message>
    <message>
        <source>F1 on the frames tuned on (%1): %2 → %3 (%4)</source>
        <translation>参与调参的帧（%1）上的 F1：%2 → %3（%4）</translation>
    </message>
    <message>
        <source>F1 on the frames held out (%1): %2 → %3 (%4)</source>
        <translation>留出的帧（%1）上的 F1：%2 → %3（%4）</translation>
    </message>
    <message>
        <source>No frame could be held out, so the gain may not carry over. Choose more frames.</source>
        <translation>无法留出任何帧，因此提升未必能推广。请选择更多帧。</translation>
    </message>
    <message>
        <source>Keep your values: ε_c = %1, ε_d = %2, W = %3 did no better on the frames held out.</source>
        <translation>请保留现有参数：ε_c = %1、ε_d = %2、W = %3 在留出帧上效果没有提升。</translation>
    </message>
</context>
<context>
    <name>ViewMenu</name>
    <message>
        <source>&amp;Perspective View</source>
        <translation>透视图(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Top View</source>
        <translation>俯视图(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Side View</source>
        <translation>侧视图(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Driver&apos;s View</source>
        <translation>驾驶员视角(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Orthographic</source>
        <translation>正交投影(&amp;O)</translation>
    </message>
    <message>
        <source>Draws far things as large as near ones</source>
        <translation>远处与近处的物体按相同大小绘制</translation>
    </message>
    <message>
        <source>&amp;Colour By</source>
        <translation>着色依据(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Layers</source>
        <translation>图层(&amp;L)</translation>
    </message>
    <message>
        <source>T&amp;heme</source>
        <translation>主题(&amp;H)</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>深色</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>浅色</translation>
    </message>
    <message>
        <source>L&amp;anguage</source>
        <translation>语言(&amp;A)</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>Distance &amp;Map</source>
        <translation>距离图(&amp;M)</translation>
    </message>
    <message>
        <source>Shows the signed distance from above, as a map with contours at ±ε_d</source>
        <translation>从上方以地图形式显示有符号距离，并在 ±ε_d 处绘制等值线</translation>
    </message>
    <message>
        <source>E&amp;xaggerate Heights</source>
        <translation>放大高度(&amp;X)</translation>
    </message>
    <message>
        <source>Steps through 2, 5 and 10 times the heights above the road, and back to 1</source>
        <translation>依次将相对路面的高度放大 2、5、10 倍，然后恢复为 1 倍</translation>
    </message>
    <message>
        <source>Truth &amp;Beside Prediction</source>
        <translation>真值与预测并排(&amp;B)</translation>
    </message>
    <message>
        <source>Splits the view, with one camera for both halves</source>
        <translation>拆分视图，两半共用一个相机</translation>
    </message>
    <message>
        <source>Pi&amp;nned Beside Present</source>
        <translation>固定结果与当前结果并排(&amp;N)</translation>
    </message>
    <message>
        <source>Keeps this result in the right half, while you try other settings or methods in the left</source>
        <translation>将此结果保留在右半边，同时在左半边尝试其他设置或方法</translation>
    </message>
</context>
<context>
    <name>ViewpointMenu</name>
    <message>
        <source>Save Vie&amp;wpoint…</source>
        <translation>保存视点(&amp;W)…</translation>
    </message>
    <message>
        <source>Keeps this frame, camera and display under a name, with the dataset</source>
        <translation>将本帧、相机和显示设置命名后随数据集保存</translation>
    </message>
    <message>
        <source>&amp;Go to Viewpoint</source>
        <translation>转到视点(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Remove Viewpoint</source>
        <translation>删除视点(&amp;R)</translation>
    </message>
    <message>
        <source>None has been saved</source>
        <translation>尚未保存任何视点</translation>
    </message>
    <message>
        <source>Save Viewpoint</source>
        <translation>保存视点</translation>
    </message>
    <message>
        <source>A name, such as kerb or fig3:</source>
        <translation>名称，例如 kerb 或 fig3：</translation>
    </message>
    <message>
        <source>Replace the viewpoint of this name?</source>
        <translation>要替换同名视点吗？</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>替换</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>The viewpoint is saved with the dataset.</source>
        <translation>视点已随数据集保存。</translation>
    </message>
    <message>
        <source>The dataset is read-only, so the viewpoint is kept in your home folder.</source>
        <translation>数据集为只读，因此视点保存在您的主文件夹中。</translation>
    </message>
    <message>
        <source>Remove this viewpoint?</source>
        <translation>要删除此视点吗？</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>删除</translation>
    </message>
</context>
<context>
    <name>Wand</name>
    <message>
        <source>No obstacle there: the wand takes points beyond ε_d, within the limits.</source>
        <translation>那里没有障碍：魔棒只选取超过 ε_d 且在限制范围内的点。</translation>
    </message>
    <message>
        <source>Wand</source>
        <translation>魔棒</translation>
    </message>
    <message>
        <source>Preview: this is larger than a stone or a pothole. The wand would label %1 points.</source>
        <translation>预览：此物体比石块或坑洞大。魔棒将标注 %1 个点。</translation>
    </message>
</context>
<context>
    <name>logos::ui::Background</name>
    <message>
        <source>There is not enough memory for this.</source>
        <translation>内存不足，无法完成此操作。</translation>
    </message>
</context>
<context>
    <name>logos::ui::BoxEditor</name>
    <message>
        <source>Least x, in metres</source>
        <translation>x 最小值，单位为米</translation>
    </message>
    <message>
        <source>Greatest x, in metres</source>
        <translation>x 最大值，单位为米</translation>
    </message>
    <message>
        <source>Least y, in metres</source>
        <translation>y 最小值，单位为米</translation>
    </message>
    <message>
        <source>Greatest y, in metres</source>
        <translation>y 最大值，单位为米</translation>
    </message>
</context>
<context>
    <name>logos::ui::Carry</name>
    <message>
        <source>This is the last frame of its sequence.</source>
        <translation>这是所在序列的最后一帧。</translation>
    </message>
    <message>
        <source>The previous frame has no corrections to carry.</source>
        <translation>上一帧没有可传递的修正。</translation>
    </message>
    <message>
        <source>Preview: the circled points would take the previous frame&apos;s corrections (%1 in all).</source>
        <translation>预览：圈出的点将采用上一帧的修正（共 %1 个）。</translation>
    </message>
    <message>
        <source>Carry corrections: %1</source>
        <translation>传递修正：%1</translation>
    </message>
    <message>
        <source>This frame has no corrections to carry.</source>
        <translation>此帧没有可传递的修正。</translation>
    </message>
    <message>
        <source>Points that would take this frame&apos;s corrections: %1. Frames that they are in: %2.</source>
        <translation>将采用此帧修正的点：%1。涉及的帧：%2。</translation>
    </message>
    <message>
        <source>%1, in %2 frames</source>
        <translation>%1，共 %2 帧</translation>
    </message>
    <message>
        <source>Carrying corrections</source>
        <translation>正在传递修正</translation>
    </message>
    <message>
        <source>%1 comes near this place again, but its scan could not be laid on this one, so that pass is left out.</source>
        <translation>%1 再次经过此处附近，但其扫描无法与本帧对齐，因此略过了这次经过。</translation>
    </message>
    <message>
        <source>Other passes through this place were not looked for, because this long drive has no poses. They are once Find has followed it.</source>
        <translation>由于这段较长的行程没有位姿，未查找经过此处的其他时段。运行“查找”后即会查找。</translation>
    </message>
    <message>
        <source>The corrections would change no point.</source>
        <translation>这些修正不会改变任何点。</translation>
    </message>
    <message>
        <source>Points that you labelled yourself keep their labels: %1.</source>
        <translation>您自己标注的点保留其标签：%1。</translation>
    </message>
</context>
<context>
    <name>logos::ui::Colouring</name>
    <message>
        <source>Faded: road level guessed</source>
        <translation>淡色：路面高度为推测</translation>
    </message>
    <message>
        <source>Positive, large or off the road</source>
        <translation>正障碍，较大或在路外</translation>
    </message>
    <message>
        <source>Negative, large or off the road</source>
        <translation>负障碍，较大或在路外</translation>
    </message>
    <message>
        <source>Contour at +ε_d</source>
        <translation>+ε_d 等值线</translation>
    </message>
    <message>
        <source>Contour at −ε_d</source>
        <translation>−ε_d 等值线</translation>
    </message>
    <message>
        <source>The pin is not shown in the merged view</source>
        <translation>合并视图中不显示固定的结果</translation>
    </message>
    <message>
        <source>Positive, tall</source>
        <translation>正障碍，较高</translation>
    </message>
</context>
<context>
    <name>logos::ui::DriveWalk</name>
    <message>
        <source>This list is empty.</source>
        <translation>此列表为空。</translation>
    </message>
    <message>
        <source>No entry of the Drive list is shown. J goes to the next.</source>
        <translation>当前未显示行程列表中的条目。按 J 前往下一个。</translation>
    </message>
    <message>
        <source>Object</source>
        <translation>物体</translation>
    </message>
    <message>
        <source>Suspect</source>
        <translation>可疑处</translation>
    </message>
    <message>
        <source>Those points have that label already, or their class is locked.</source>
        <translation>这些点已有该标签，或其类别已锁定。</translation>
    </message>
    <message>
        <source>Finding objects</source>
        <translation>正在查找物体</translation>
    </message>
    <message>
        <source>The scans have changed on disk, so the list no longer fits them. Nothing was labelled.</source>
        <translation>磁盘上的扫描已发生变化，列表不再与之对应。未标注任何点。</translation>
    </message>
    <message>
        <source>Find Again</source>
        <translation>重新查找</translation>
    </message>
    <message>
        <source>Labelling in every frame</source>
        <translation>正在每一帧中标注</translation>
    </message>
</context>
<context>
    <name>logos::ui::Editor</name>
    <message>
        <source>%1
You can look here, and edit once the other Studio is closed.</source>
        <translation>%1
您可以在此查看；另一个 Studio 关闭后即可编辑。</translation>
    </message>
    <message>
        <source>The labels are the original ones.</source>
        <translation>标签即为原始标签。</translation>
    </message>
    <message>
        <source>Revert to the original labels</source>
        <translation>还原为原始标签</translation>
    </message>
    <message>
        <source>Recovered edits</source>
        <translation>恢复的编辑</translation>
    </message>
    <message>
        <source>%1
The edit stands, but a crash would lose it. Save soon.</source>
        <translation>%1
编辑已生效，但崩溃时会丢失。请尽快保存。</translation>
    </message>
    <message>
        <source>Its unsaved edits are for other points than it has now.</source>
        <translation>其未保存的编辑对应的点与现在的点不同。</translation>
    </message>
    <message>
        <source>The cloud has changed on disk, so nothing was labelled. Open the dataset again.</source>
        <translation>磁盘上的点云已发生变化，因此未标注任何点。请重新打开数据集。</translation>
    </message>
    <message>
        <source>No label was changed</source>
        <translation>未更改任何标签</translation>
    </message>
    <message>
        <source>Points that you labelled yourself keep their labels: %1.</source>
        <translation>您自己标注的点保留其标签：%1。</translation>
    </message>
    <message>
        <source>Replace Them Too</source>
        <translation>一并替换</translation>
    </message>
    <message>
        <source>Redoing</source>
        <translation>正在重做</translation>
    </message>
    <message>
        <source>Undoing</source>
        <translation>正在撤销</translation>
    </message>
    <message>
        <source>Reading labels</source>
        <translation>正在读取标签</translation>
    </message>
</context>
<context>
    <name>logos::ui::ExportDialog</name>
    <message>
        <source>What to write</source>
        <translation>要写出的内容</translation>
    </message>
    <message>
        <source>The kind of file</source>
        <translation>文件类型</translation>
    </message>
    <message>
        <source>Which frames to write</source>
        <translation>要写出哪些帧</translation>
    </message>
    <message>
        <source>Export Labels</source>
        <translation>导出标签</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>Cancelled. The files that were finished stay.</source>
        <translation>已取消。已完成的文件会保留。</translation>
    </message>
    <message>
        <source>Truth, with unsaved edits</source>
        <translation>真值，含未保存的编辑</translation>
    </message>
    <message>
        <source>Prediction</source>
        <translation>预测</translation>
    </message>
    <message>
        <source>Gaussians (CSV)</source>
        <translation>高斯（CSV）</translation>
    </message>
    <message>
        <source>Report of changes against the originals (CSV)</source>
        <translation>相对原始标签的变更报告（CSV）</translation>
    </message>
    <message>
        <source>TOSeg label files</source>
        <translation>TOSeg 标签文件</translation>
    </message>
    <message>
        <source>TOSeg result PCDs</source>
        <translation>TOSeg 结果 PCD</translation>
    </message>
    <message>
        <source>PCD with every field</source>
        <translation>含全部字段的 PCD</translation>
    </message>
    <message>
        <source>PLY with every field</source>
        <translation>含全部字段的 PLY</translation>
    </message>
    <message>
        <source>This frame</source>
        <translation>此帧</translation>
    </message>
    <message>
        <source>Listed frames (%1)</source>
        <translation>列出的帧（%1）</translation>
    </message>
    <message>
        <source>The whole dataset (%1)</source>
        <translation>整个数据集（%1）</translation>
    </message>
    <message>
        <source>The files go here, in folders like the dataset&apos;s</source>
        <translation>文件写入此处，目录结构与数据集相同</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>选择…</translation>
    </message>
    <message>
        <source>Picks the folder</source>
        <translation>选择文件夹</translation>
    </message>
    <message>
        <source>Content</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>帧</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>文件夹</translation>
    </message>
    <message>
        <source>Choose a folder, and at least one frame.</source>
        <translation>请选择文件夹和至少一帧。</translation>
    </message>
    <message>
        <source>The prediction on screen is another program&apos;s. Go back to LOGOS to export its own.</source>
        <translation>屏幕上的预测来自其他程序。请回到 LOGOS 以导出其自身的预测。</translation>
    </message>
    <message>
        <source>The export would replace files, such as this one.</source>
        <translation>导出将替换一些文件，例如这个。</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>替换</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Frames exported to %1: %2</source>
        <translation>已导出到 %1 的帧数：%2</translation>
    </message>
    <message>
        <source>Frames left out: %1</source>
        <translation>略过的帧数：%1</translation>
    </message>
    <message>
        <source>The dataset&apos;s own labels, with edits merged in</source>
        <translation>数据集自己的标签，并合入编辑</translation>
    </message>
    <message>
        <source>.label with roles only: drops classes and instances</source>
        <translation>仅含角色的 .label：丢弃类别和实例</translation>
    </message>
</context>
<context>
    <name>logos::ui::FrameNotices</name>
    <message>
        <source>Use the labels of other points</source>
        <translation>使用其他点的标签</translation>
    </message>
    <message>
        <source>Use It Anyway</source>
        <translation>仍然使用</translation>
    </message>
    <message>
        <source>Revert to Original</source>
        <translation>还原为原始标签</translation>
    </message>
    <message>
        <source>Read it as before</source>
        <translation>按原来的方式读取</translation>
    </message>
    <message>
        <source>Read all files that way</source>
        <translation>所有文件都这样读取</translation>
    </message>
    <message>
        <source>This file is read as with %1.</source>
        <translation>此文件按 %1 的方式读取。</translation>
    </message>
    <message>
        <source>Read it that way</source>
        <translation>这样读取</translation>
    </message>
    <message>
        <source>This frame has been saved, and the new scheme gives it no labels, so it keeps those that it has.</source>
        <translation>此帧已保存，而新方案没有为它提供标签，因此它保留现有标签。</translation>
    </message>
    <message>
        <source>The points that you edited keep their labels. The others now follow the new scheme.</source>
        <translation>您编辑过的点保留其标签，其余的点现在遵循新方案。</translation>
    </message>
</context>
<context>
    <name>logos::ui::FrameSummaries</name>
    <message>
        <source>Frames left out, and marked in the list: %1. The first:
%2</source>
        <translation>略过并已在列表中标出的帧数：%1。第一个：
%2</translation>
    </message>
    <message>
        <source>Scanning the dataset</source>
        <translation>正在检查数据集</translation>
    </message>
    <message>
        <source>Scoring the edited frames</source>
        <translation>正在为已编辑的帧评分</translation>
    </message>
</context>
<context>
    <name>logos::ui::FrameTable</name>
    <message>
        <source>To do</source>
        <translation>待办</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完成</translation>
    </message>
    <message>
        <source>Flagged</source>
        <translation>存疑</translation>
    </message>
    <message>
        <source>%1 has unsaved edits</source>
        <translation>%1 有未保存的编辑</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>帧</translation>
    </message>
    <message>
        <source>Sort by status</source>
        <translation>按状态排序</translation>
    </message>
    <message>
        <source>Sort as the dataset is</source>
        <translation>按数据集的顺序排序</translation>
    </message>
    <message>
        <source>Sort by F1 against the truth</source>
        <translation>按相对真值的 F1 排序</translation>
    </message>
    <message>
        <source>Sort by the number of suspects</source>
        <translation>按疑点数量排序</translation>
    </message>
    <message>
        <source>Another program&apos;s prediction</source>
        <translation>其他程序的预测</translation>
    </message>
    <message>
        <source>From other settings; F5 scans again. %1</source>
        <translation>来自其他设置；按 F5 重新扫描。%1</translation>
    </message>
    <message>
        <source>From before the last edit to this frame.</source>
        <translation>这是此帧上一次编辑之前的数值。</translation>
    </message>
</context>
<context>
    <name>logos::ui::Frames</name>
    <message>
        <source>The other Studio has closed. The labels were read again, and you can edit.</source>
        <translation>另一个 Studio 已关闭。标签已重新读取，现在可以编辑。</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>正在打开</translation>
    </message>
    <message>
        <source>Reading the frame</source>
        <translation>正在读取帧</translation>
    </message>
</context>
<context>
    <name>logos::ui::HeatMap</name>
    <message>
        <source>The best F1 at each W. Choose one to see its map.</source>
        <translation>各 W 下的最佳 F1。选择一项可查看其热图。</translation>
    </message>
    <message>
        <source>F1 for each ε_c and ε_d in metres; the best is starred. Click a cell to use its values.</source>
        <translation>各 ε_c 和 ε_d（米）下的 F1；最佳者带星号。单击单元格可使用其值。</translation>
    </message>
    <message>
        <source>F1 at W = %1</source>
        <translation>W = %1 时的 F1</translation>
    </message>
    <message>
        <source>Threshold ε_d (m)</source>
        <translation>阈值 ε_d (m)</translation>
    </message>
    <message>
        <source>Smoothness ε_c (m)</source>
        <translation>平滑度 ε_c (m)</translation>
    </message>
</context>
<context>
    <name>logos::ui::Labeller</name>
    <message>
        <source>Nothing was painted, because earlier keys still wait. Esc drops them.</source>
        <translation>未进行涂绘，因为先前的按键仍在等待。按 Esc 可将其丢弃。</translation>
    </message>
    <message>
        <source>Those points have that label already.</source>
        <translation>这些点已经是该标签。</translation>
    </message>
    <message>
        <source>No point there is within the limits on the Labels panel.</source>
        <translation>那里没有符合“标签”面板中限制的点。</translation>
    </message>
    <message>
        <source>Take LOGOS&apos;s labels for the frame</source>
        <translation>整帧采用 LOGOS 的标签</translation>
    </message>
</context>
<context>
    <name>logos::ui::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>工具(&amp;T)</translation>
    </message>
    <message>
        <source>F&amp;rames</source>
        <translation>帧(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Model</source>
        <translation>模型(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translation>面板(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>The 3D view needs OpenGL 3.2, which this display does not offer. Install or update the graphics driver, or start with LIBGL_ALWAYS_SOFTWARE=1 to draw on the processor. The logos command needs no display.</source>
        <translation>三维视图需要 OpenGL 3.2，而当前显示环境不支持。请安装或更新显卡驱动，或以 LIBGL_ALWAYS_SOFTWARE=1 启动，改用处理器绘制。logos 命令不需要显示器。</translation>
    </message>
    <message>
        <source>&amp;Drive</source>
        <translation>行程(&amp;D)</translation>
    </message>
</context>
<context>
    <name>logos::ui::Merger</name>
    <message>
        <source>This frame has no neighbours to merge with. Open the folder or the recording that it is from.</source>
        <translation>此帧没有可合并的相邻帧。请打开它所在的文件夹或录制文件。</translation>
    </message>
    <message>
        <source>Merging frames</source>
        <translation>正在合并帧</translation>
    </message>
</context>
<context>
    <name>logos::ui::NoticeStack</name>
    <message>
        <source>Dismiss</source>
        <translation>关闭</translation>
    </message>
</context>
<context>
    <name>logos::ui::PanelLayout</name>
    <message>
        <source>Frames</source>
        <translation>帧</translation>
    </message>
    <message>
        <source>Scores</source>
        <translation>评分</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>显示</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>标签</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>剖面</translation>
    </message>
    <message>
        <source>A strip of the road, seen from the side</source>
        <translation>从侧面看到的一条路面</translation>
    </message>
    <message>
        <source>Suspects</source>
        <translation>疑点</translation>
    </message>
    <message>
        <source>Labels that look wrong, across the dataset</source>
        <translation>整个数据集中看起来有误的标签</translation>
    </message>
    <message>
        <source>Obstacles</source>
        <translation>障碍</translation>
    </message>
    <message>
        <source>The stones and potholes of this frame</source>
        <translation>此帧的石块和坑洼</translation>
    </message>
    <message>
        <source>Tuning</source>
        <translation>调参</translation>
    </message>
    <message>
        <source>Finds the parameters that score best</source>
        <translation>寻找评分最高的参数</translation>
    </message>
    <message>
        <source>&amp;Next Panel</source>
        <translation>下一个面板(&amp;N)</translation>
    </message>
    <message>
        <source>Moves the keyboard&apos;s focus to the next part of the window</source>
        <translation>将键盘焦点移到窗口的下一部分</translation>
    </message>
    <message>
        <source>&amp;Reset Layout</source>
        <translation>重置布局(&amp;R)</translation>
    </message>
    <message>
        <source>Puts every panel back in its first place</source>
        <translation>将所有面板放回初始位置</translation>
    </message>
    <message>
        <source>&amp;Close Panel</source>
        <translation>关闭面板(&amp;C)</translation>
    </message>
    <message>
        <source>Closes the panel that has the keyboard&apos;s focus, or else the one below the view</source>
        <translation>关闭具有键盘焦点的面板；否则收起视图下方的面板</translation>
    </message>
    <message>
        <source>&amp;Float Panel</source>
        <translation>浮动面板(&amp;F)</translation>
    </message>
    <message>
        <source>Moves the panel that has the keyboard&apos;s focus, or else the one below the view, into a window of its own or back</source>
        <translation>将具有键盘焦点的面板（否则为视图下方的面板）移入独立窗口或移回</translation>
    </message>
    <message>
        <source>Float the &amp;Lower Panel</source>
        <translation>浮动下方面板(&amp;L)</translation>
    </message>
    <message>
        <source>Moves the tabs below the view into a window of their own, or back</source>
        <translation>将视图下方的标签页移入独立窗口或移回</translation>
    </message>
    <message>
        <source>Drive</source>
        <translation>行程</translation>
    </message>
    <message>
        <source>Merged frames, and what lies along the whole drive</source>
        <translation>合并的帧，以及整个行程沿途的物体</translation>
    </message>
</context>
<context>
    <name>logos::ui::ParameterSlider</name>
    <message>
        <source>%1, in metres</source>
        <translation>%1，单位为米</translation>
    </message>
</context>
<context>
    <name>logos::ui::PictureDialog</name>
    <message>
        <source>Width in pixels</source>
        <translation>宽度（像素）</translation>
    </message>
    <message>
        <source>Height in pixels</source>
        <translation>高度（像素）</translation>
    </message>
    <message>
        <source>Enlarges the legend and all text, for a figure that is printed small</source>
        <translation>放大图例和所有文字，适用于小尺寸印刷的插图</translation>
    </message>
    <message>
        <source>A JPEG cannot be transparent, and gets a plain background</source>
        <translation>JPEG 不支持透明，将使用纯色背景</translation>
    </message>
    <message>
        <source>A range is written as numbered pictures</source>
        <translation>帧范围将导出为带编号的图片</translation>
    </message>
    <message>
        <source>The first frame</source>
        <translation>起始帧</translation>
    </message>
    <message>
        <source>The last frame</source>
        <translation>结束帧</translation>
    </message>
    <message>
        <source>Export Picture</source>
        <translation>导出图片</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>As in the view</source>
        <translation>与视图相同</translation>
    </message>
    <message>
        <source>White</source>
        <translation>白色</translation>
    </message>
    <message>
        <source>Transparent, for a light page</source>
        <translation>透明（用于浅色页面）</translation>
    </message>
    <message>
        <source>Transparent, for a dark page</source>
        <translation>透明（用于深色页面）</translation>
    </message>
    <message>
        <source>Pixels</source>
        <translation>像素</translation>
    </message>
    <message>
        <source>Text size</source>
        <translation>文字大小</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>背景</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>帧</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>图层</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>The name that you give decides between PNG, JPEG and PDF</source>
        <translation>文件名决定导出为 PNG、JPEG 还是 PDF</translation>
    </message>
    <message>
        <source>Usual sizes</source>
        <translation>常用尺寸</translation>
    </message>
    <message>
        <source>Sets the width and the height</source>
        <translation>设置宽度和高度</translation>
    </message>
    <message>
        <source>The view at %1×: %2 × %3</source>
        <translation>视图的 %1 倍：%2 × %3</translation>
    </message>
    <message>
        <source>This frame</source>
        <translation>此帧</translation>
    </message>
    <message>
        <source>A range</source>
        <translation>帧范围</translation>
    </message>
</context>
<context>
    <name>logos::ui::ProfilePlot</name>
    <message>
        <source>Press P and drag across a kerb or pothole to see it from the side.</source>
        <translation>按 P 并拖过路缘或坑洼，即可从侧面查看。</translation>
    </message>
    <message>
        <source>Metres; heights × %1</source>
        <translation>单位：米；高度 × %1</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>剖面</translation>
    </message>
    <message>
        <source>Fitted road</source>
        <translation>拟合路面</translation>
    </message>
    <message>
        <source>Distance along the strip (m)</source>
        <translation>沿条带的距离 (m)</translation>
    </message>
    <message>
        <source>Height (m)</source>
        <translation>高度（m）</translation>
    </message>
</context>
<context>
    <name>logos::ui::ProgressRow</name>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
</context>
<context>
    <name>logos::ui::Proposal</name>
    <message>
        <source>Apply (Enter)</source>
        <translation>应用 (Enter)</translation>
    </message>
    <message>
        <source>Cancel (Esc)</source>
        <translation>取消 (Esc)</translation>
    </message>
</context>
<context>
    <name>logos::ui::SceneView</name>
    <message>
        <source>3D view</source>
        <translation>三维视图</translation>
    </message>
    <message>
        <source>The gesture was given up, because the merged frames changed.</source>
        <translation>合并的帧已改变，因此该操作已取消。</translation>
    </message>
</context>
<context>
    <name>logos::ui::SchemeMemory</name>
    <message>
        <source>The label scheme that you chose for this dataset is no longer used. %1</source>
        <translation>不再使用您为此数据集选择的标签方案。%1</translation>
    </message>
</context>
<context>
    <name>logos::ui::Segmenter</name>
    <message>
        <source>No road was found inside the ROI. Move or enlarge it.</source>
        <translation>ROI 内未找到路面。请移动或扩大 ROI。</translation>
    </message>
    <message>
        <source>No road was found in this frame: no part of it is a smooth, level sheet. Check the up axis and units in the File menu, or raise the smoothness ε_c.</source>
        <translation>此帧中未找到路面：没有任何部分是平滑的水平面。请在“文件”菜单检查向上轴和单位，或调高平滑度 ε_c。</translation>
    </message>
    <message>
        <source>The prediction is read from %1.</source>
        <translation>预测读取自 %1。</translation>
    </message>
    <message>
        <source>Back to LOGOS</source>
        <translation>回到 LOGOS</translation>
    </message>
    <message>
        <source>Segmenting was stopped. Change a parameter to start it again.</source>
        <translation>分割已停止。更改任一参数即可重新开始。</translation>
    </message>
    <message>
        <source>Segmenting</source>
        <translation>正在分割</translation>
    </message>
    <message>
        <source>Reading the predictions</source>
        <translation>正在读取预测</translation>
    </message>
</context>
<context>
    <name>logos::ui::StatusLine</name>
    <message>
        <source>Prediction: %1</source>
        <translation>预测：%1</translation>
    </message>
    <message>
        <source>Truth: %1</source>
        <translation>真值：%1</translation>
    </message>
    <message>
        <source>%1 points</source>
        <translation>%1 个点</translation>
    </message>
    <message>
        <source>%1 of %2 Gaussians kept</source>
        <translation>保留 %1 / %2 个高斯</translation>
    </message>
    <message>
        <source>%1 frames merged</source>
        <translation>已合并 %1 帧</translation>
    </message>
    <message>
        <source>%1… Esc stops it.</source>
        <translation>%1… 按 Esc 停止。</translation>
    </message>
</context>
<context>
    <name>logos::ui::Studio</name>
    <message>
        <source>Unsaved edits from an earlier run are waiting in %1</source>
        <translation>%1 中有先前运行时未保存的编辑</translation>
    </message>
    <message>
        <source>Open It</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>%1 is from a newer Studio, so this one neither reads nor changes it.</source>
        <translation>%1 来自更新版本的 Studio，因此既不会被读取，也不会被更改。</translation>
    </message>
</context>
<context>
    <name>logos::ui::SuspectWalk</name>
    <message>
        <source>There are no suspects.</source>
        <translation>没有疑点。</translation>
    </message>
    <message>
        <source>With the present parameters that place is no longer a suspect.</source>
        <translation>在当前参数下，该处已不再是疑点。</translation>
    </message>
    <message>
        <source>The limits on the Labels panel leave out all of these points.</source>
        <translation>“标签”面板中的限制排除了所有这些点。</translation>
    </message>
    <message>
        <source>Suspect: take LOGOS&apos;s label (%1)</source>
        <translation>疑点：采用 LOGOS 的标签（%1）</translation>
    </message>
    <message>
        <source>Suspect: keep the truth (%1)</source>
        <translation>疑点：保留真值（%1）</translation>
    </message>
    <message>
        <source>No suspect is shown. Tab goes to the next.</source>
        <translation>当前未显示疑点。按 Tab 转到下一个。</translation>
    </message>
</context>
<context>
    <name>logos::ui::ThresholdPlot</name>
    <message>
        <source>Points at each signed distance in metres, by true class, on a logarithmic scale. Drag the lines to set ε_d.</source>
        <translation>各有符号距离（米）处的点数，按真实类别划分，对数刻度。拖动竖线可设置 ε_d。</translation>
    </message>
    <message>
        <source>This frame&apos;s F1 at each ε_d in metres. Drag the line to set ε_d.</source>
        <translation>此帧在各 ε_d（米）下的 F1。拖动竖线可设置 ε_d。</translation>
    </message>
    <message>
        <source>Signed distances appear here once a method has run.</source>
        <translation>方法运行后，这里会显示有符号距离。</translation>
    </message>
    <message>
        <source>F1 against ε_d appears here for a frame with labelled obstacles.</source>
        <translation>帧中有已标注的障碍时，这里会显示 F1 随 ε_d 的变化。</translation>
    </message>
    <message>
        <source>Signed distance (m), by truth</source>
        <translation>有符号距离（m），按真值</translation>
    </message>
    <message>
        <source>Best F1 %1 at ε_d = %2</source>
        <translation>最佳 F1 %1，ε_d = %2</translation>
    </message>
    <message>
        <source>Truth</source>
        <translation>真值</translation>
    </message>
    <message>
        <source>Signed distance (m)</source>
        <translation>有符号距离 (m)</translation>
    </message>
    <message>
        <source>Threshold ε_d (m)</source>
        <translation>阈值 ε_d (m)</translation>
    </message>
    <message>
        <source>Points in a bin of %1 mm</source>
        <translation>每 %1 mm 区间的点数</translation>
    </message>
</context>
<context>
    <name>logos::ui::ToolBar</name>
    <message>
        <source>Toolbar</source>
        <translation>工具栏</translation>
    </message>
    <message>
        <source>Label as</source>
        <translation>标注为</translation>
    </message>
    <message>
        <source>What the tools give to the points that they select (keys 1 to 5, and 0)</source>
        <translation>工具赋予所选点的标签（按键 1 至 5，以及 0）</translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation>着色依据</translation>
    </message>
    <message>
        <source>What the colours of the points show (Alt+1 to Alt+9)</source>
        <translation>点的颜色所表示的内容（Alt+1 至 Alt+9）</translation>
    </message>
</context>
<context>
    <name>logos::ui::TunedValues</name>
    <message>
        <source>The parameters are as you left them for this dataset. Ctrl+R resets them.</source>
        <translation>参数与您上次为此数据集设置的相同。按 Ctrl+R 重置。</translation>
    </message>
</context>
<context>
    <name>logos::ui::Tuner</name>
    <message>
        <source>Frames left out: %1. The first:
%2</source>
        <translation>略过的帧数：%1。第一个：
%2</translation>
    </message>
    <message>
        <source>Trying parameters</source>
        <translation>正在尝试参数</translation>
    </message>
</context>
<context>
    <name>logos::ui::WelcomeView</name>
    <message>
        <source>Find kerbs, stones and potholes in LiDAR scans, and correct their labels.</source>
        <translation>在激光雷达扫描中查找路缘、石块和坑洼，并修正其标签。</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>最近打开</translation>
    </message>
    <message>
        <source>The sample is a simulated street and mine road, with a few wrong labels to find. Or drop a file or folder here: PCD, PLY, LAS, NPY, .bin, text, a ROS recording, TOSeg or SemanticKITTI.</source>
        <translation>示例是仿真的街道和矿区道路，其中有几处错误标签等您发现。也可将文件或文件夹拖到此处：PCD、PLY、LAS、NPY、.bin、文本、ROS 录制文件、TOSeg 或 SemanticKITTI。</translation>
    </message>
</context>
</TS>
