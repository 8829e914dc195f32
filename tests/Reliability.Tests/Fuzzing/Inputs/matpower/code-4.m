mpc.baseMVA=1;mpc.gen=[];mpc.branch=[];mpc.bus=[1 3 0 0 0 0 1 1 0 9 1 2 0];
clear x
x = [round([-2.5 2.5]), fix(-1.5), floor(-1.5), abs(-3), sqrt(16), numel([1 2; 3 4]), length(ones(2, 5))];
clear x
x = find(ismember([5 6 7 NaN], [7 5 NaN]));
clear x
a = [4 5]; k = [true false]; k(2) = true; x = a(k);
clear x
if 0, x = 1; elseif [1 1], x = 2; else, x = 3; end
clear x
x = 1; if [1 0], x = 2; elseif [], x = 3; end
clear x
define_constants; x = [PD PMAX MU_PMAX PC1 APF PF ANGMIN MU_ANGMAX NONE MU_VMIN COST];
clear x
[a, b, c, d, e, f, g, h, i, j, k, l] = idx_brch; c = idx_dcline; x = [k l c.PMAX c.LOSS1];
mpc.bus(1,3)=sum(x(:));
