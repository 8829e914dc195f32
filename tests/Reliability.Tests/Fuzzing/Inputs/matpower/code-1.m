mpc.baseMVA=1;mpc.gen=[];mpc.branch=[];mpc.bus=[1 3 0 0 0 0 1 1 0 9 1 2 0];
clear x
x = -2^2 + 2^-1 + 2^3^2;
clear x
x = [1 -2, 1 - 2, 1-2, 3 -1 + 2, - 4];
clear x
a = 3; x = [a -1 a' (2) a(1) +a];
clear x
x = 1./[2 4] + [1 2].^2' .* [3. .5];
clear x
x = [1 2].^[1 2]';
clear x
x = [1 2; 3 4] * [5; 6] / 2;
clear x
x = [1 2; 3 4] + [10 20];
clear x
x = [1:2:6, 3:-1:2, 1:0, 0:0.1:0.3 > 0.25];
clear x
x = 1 + 2:5 - 1;
clear x
x = [~0 == 1, 1 < 2 < 3, 1 | 0 & 0, 0 && absent, 1 || absent];
mpc.bus(1,3)=sum(x(:));
